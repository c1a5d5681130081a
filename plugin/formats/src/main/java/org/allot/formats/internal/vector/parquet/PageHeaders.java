package org.allot.formats.internal.vector.parquet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;

/** Checks the sizes that the pages claim, which the library would allocate unseen. */
final class PageHeaders {
    private PageHeaders() {}

    static void check(Path file, List<BlockMetaData> rowGroups) throws IOException {
        for (BlockMetaData rowGroup : rowGroups) {
            for (ColumnChunkMetaData column : rowGroup.getColumns()) {
                try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                    in.skipNBytes(column.getStartingPos());
                    checkPages(in, column.getValueCount());
                }
            }
        }
    }

    /** A page that claims more bytes than are left ends the stream. */
    private static void checkPages(InputStream in, long values) throws IOException {
        for (long left = values; left > 0; ) {
            PageHeader page = Util.readPageHeader(in);
            in.skipNBytes(page.getCompressed_page_size());
            if (page.isSetDictionary_page_header()
                    && page.getDictionary_page_header().getNum_values()
                            > Math.max(2, page.getUncompressed_page_size())) {
                throw new IOException("a dictionary claims more values than it has bytes");
            }
            left -= page.isSetData_page_header() ? page.getData_page_header().getNum_values() : 0;
            left -= page.isSetData_page_header_v2()
                    ? page.getData_page_header_v2().getNum_values()
                    : 0;
        }
    }
}
