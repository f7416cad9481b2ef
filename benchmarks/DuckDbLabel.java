import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** The benchmark {@code label} as one query in DuckDB: {@code DuckDbLabel FOLDER} prints the MOE. */
public final class DuckDbLabel {
  private static final String QUERY =
      """
      SELECT avg(score) FROM (
        SELECT avg(exp(-((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)) / 18)) AS score
        FROM read_csv(?) a JOIN read_csv(?) b USING (time, id)
        GROUP BY time)
      """;

  private DuckDbLabel() {}

  public static void main(String[] arguments) throws SQLException {
    try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
        PreparedStatement query = database.prepareStatement(QUERY)) {
      query.setString(1, arguments[0] + "/tracks.csv");
      query.setString(2, arguments[0] + "/truth.csv");
      try (ResultSet result = query.executeQuery()) {
        result.next();
        System.out.println(result.getDouble(1));
      }
    }
  }
}
