package org.allot.formats.internal.vector.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.ListLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Turns Parquet's values into numbers, text, bytes, lists and maps. */
final class ParquetValues {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private ParquetValues() {}

    static @Nullable Object of(Group group, int field) {
        int count = group.getFieldRepetitionCount(field);
        if (group.getType().getType(field).isRepetition(Type.Repetition.REPEATED)) {
            return IntStream.range(0, count).mapToObj(i -> one(group, field, i)).toList();
        }
        return count == 0 ? null : one(group, field, 0);
    }

    private static @Nullable Object one(Group group, int field, int index) {
        Type type = group.getType().getType(field);
        if (!type.isPrimitive()) {
            Group inner = group.getGroup(field, index);
            // A list is a wrapper round repeated wrappers of one element each.
            boolean wrapper = type.getLogicalTypeAnnotation() instanceof ListLogicalTypeAnnotation
                    || group.getType().getLogicalTypeAnnotation() instanceof ListLogicalTypeAnnotation;
            if (wrapper && inner.getType().getFieldCount() == 1) {
                return of(inner, 0);
            }
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (int i = 0; i < inner.getType().getFieldCount(); i++) {
                members.put(inner.getType().getFieldName(i), of(inner, i));
            }
            return members;
        }
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
            case BOOLEAN -> group.getBoolean(field, index);
            case FLOAT -> Double.valueOf(Float.toString(group.getFloat(field, index)));
            case DOUBLE -> group.getDouble(field, index);
            case INT32 -> whole(group.getInteger(field, index), meaning);
            case INT64 -> whole(group.getLong(field, index), meaning);
            case INT96 -> {
                ByteBuffer bytes = group.getInt96(field, index).toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
                yield Instant.EPOCH
                        .plusNanos(bytes.getLong())
                        .plus(Duration.ofDays(bytes.getInt() - JULIAN_DAY_OF_1970))
                        .toString();
            }
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                bytes(group.getBinary(field, index).getBytes(), meaning);
        };
    }

    private static Object whole(long value, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return BigDecimal.valueOf(value, decimal.getScale());
        }
        if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned() && value < 0) {
            return integer.getBitWidth() == Long.SIZE ? Long.toUnsignedString(value) : (Object) (value & 0xFFFF_FFFFL);
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation stamp) {
            Instant moment = Instant.EPOCH.plus(duration(value, stamp.getUnit()));
            return stamp.isAdjustedToUTC()
                    ? moment.toString()
                    : moment.toString().replace("Z", "");
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            return LocalTime.MIDNIGHT.plus(duration(value, time.getUnit())).toString();
        }
        return meaning instanceof DateLogicalTypeAnnotation
                ? LocalDate.ofEpochDay(value).toString()
                : (Object) value;
    }

    private static Duration duration(long count, TimeUnit unit) {
        return Duration.of(count, ChronoUnit.valueOf(unit.name()));
    }

    private static Object bytes(byte[] bytes, @Nullable LogicalTypeAnnotation meaning) {
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            return new BigDecimal(new BigInteger(bytes), decimal.getScale());
        }
        if (meaning instanceof UUIDLogicalTypeAnnotation) {
            ByteBuffer halves = ByteBuffer.wrap(bytes);
            return new UUID(halves.getLong(), halves.getLong()).toString();
        }
        // Older writers do not mark text. WKB starts with a byte that no text does.
        String text = new String(bytes, StandardCharsets.UTF_8);
        boolean marked = LogicalTypeAnnotation.stringType().equals(meaning);
        return marked || text.chars().noneMatch(c -> c < '\t' || c == '\uFFFD') ? text : bytes;
    }
}
