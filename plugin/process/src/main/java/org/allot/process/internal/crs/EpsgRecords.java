package org.allot.process.internal.crs;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.measure.Quantity;
import javax.measure.Unit;
import org.allot.process.internal.crs.definition.WktNode;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;

/** Projected CRSs straight from the tables of GeoTools' EPSG database, which has some that GeoTools cannot build. */
final class EpsgRecords {
    private static final String PACKED_DEGREES = "9110";
    private static final String SYSTEMS = """
            SELECT coord_ref_sys_name, coord_ref_sys_code, base_crs_code, coord_sys_code, coord_op_code, coord_op_method_name
            FROM epsg_coordinatereferencesystem s
            JOIN epsg_coordoperation o ON o.coord_op_code = s.projection_conv_code
            JOIN epsg_coordoperationmethod m ON m.coord_op_method_code = o.coord_op_method_code
            WHERE coord_ref_sys_kind = 'projected' AND\s""";
    private static final String PARAMETERS = """
            SELECT parameter_name, parameter_value, uom_code FROM epsg_coordoperationparamvalue v
            JOIN epsg_coordoperationparam p ON p.parameter_code = v.parameter_code WHERE coord_op_code = ?""";

    private EpsgRecords() {}

    static WktNode byCode(int code) {
        return find("coord_ref_sys_code = ?", code);
    }

    static WktNode byParts(int base, int conversion) {
        return find("s.deprecated = 0 AND base_crs_code = ? AND projection_conv_code = ?", base, conversion);
    }

    private static WktNode find(String condition, int... codes) {
        for (Object factory : ReferencingFactoryFinder.getCRSAuthorityFactories(null)) {
            if (factory instanceof ThreadedEpsgFactory epsg) {
                try (Connection database = epsg.getDataSource().getConnection()) {
                    for (List<String> row : rows(database, SYSTEMS + condition, codes)) {
                        return wkt(epsg, row, rows(database, PARAMETERS, Integer.parseInt(row.get(4))));
                    }
                } catch (SQLException | FactoryException e) {
                    throw new IllegalArgumentException("the EPSG database could not be read", e);
                }
                break;
            }
        }
        throw CrsCodes.noDefinition();
    }

    private static WktNode wkt(ThreadedEpsgFactory epsg, List<String> row, List<List<String>> parameters)
            throws FactoryException {
        List<WktNode> parts = new ArrayList<>();
        for (List<String> parameter : parameters) {
            BigDecimal number = new BigDecimal(parameter.get(1));
            double value = parameter.get(2).equals(PACKED_DEGREES)
                    ? unpacked(number)
                    : number.doubleValue() * size(epsg.createUnit(parameter.get(2)));
            parts.add(WktNode.of("PARAMETER", parameter.get(0), value, WktNode.of("UNIT", "metre or radian", 1)));
        }
        for (int i = 0; i < 2; i++) {
            CoordinateSystemAxis axis = epsg.createCoordinateSystem(row.get(3)).getAxis(i);
            WktNode unit = WktNode.of("UNIT", "", size(axis.getUnit()));
            parts.add(WktNode.of("AXIS", "", axis.getDirection().name(), unit));
        }
        WktNode base = GeoToolsCrs.wkt(CrsCodes.parse("EPSG:" + row.get(2)));
        WktNode code = WktNode.of("ID", "EPSG", row.get(1));
        return WktNode.of("PROJCRS", row.get(0), base, WktNode.of("METHOD", row.get(5)), code)
                .with(parts);
    }

    private static List<List<String>> rows(Connection database, String query, int... codes) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(query)) {
            for (int i = 0; i < codes.length; i++) {
                statement.setInt(i + 1, codes[i]);
            }
            List<List<String>> rows = new ArrayList<>();
            try (ResultSet found = statement.executeQuery()) {
                while (found.next()) {
                    List<String> row = new ArrayList<>();
                    for (int column = 1; column <= found.getMetaData().getColumnCount(); column++) {
                        row.add(String.valueOf(found.getString(column)));
                    }
                    rows.add(row);
                }
            }
            return rows;
        }
    }

    /** In radians, of degrees, minutes and seconds that are written as D.MMSS. */
    private static double unpacked(BigDecimal packed) {
        long degrees = packed.longValue();
        long minutes = packed.movePointRight(2).longValue() % 100;
        double seconds =
                packed.movePointRight(4).remainder(BigDecimal.valueOf(100)).doubleValue();
        return Math.toRadians(degrees + minutes / 60.0 + seconds / 3600);
    }

    private static <Q extends Quantity<Q>> double size(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }
}
