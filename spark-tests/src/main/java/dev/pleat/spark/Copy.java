package dev.pleat.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;

/**
 * For each {@code SOURCE:FILE}, reads the file through that source of Spark's, and writes its rows
 * to the folder {@code FILE.out} in Pleat files. It prints the partitions, the rows and a digest.
 */
public final class Copy {
  private Copy() {}

  public static void main(String[] args) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    try {
      for (String arg : args) {
        String[] parts = arg.split(":", 2);
        // Small splits of a plain file would only make many tasks.
        spark
            .conf()
            .set("spark.sql.files.maxPartitionBytes", arg.endsWith(".pleat") ? "300k" : "64m");
        Dataset<Row> rows = spark.read().format(parts[0]).option("header", true).load(parts[1]);
        Row sums =
            rows.selectExpr("hash(*) as hash", "spark_partition_id() as part")
                .agg(
                    functions.countDistinct("part"), functions.count("hash"), functions.sum("hash"))
                .first();
        System.out.println(sums.mkString(" "));
        if (arg.endsWith(".pleat")) {
          rows.write()
              .format(parts[0])
              .option("compression", "dev.pleat.hadoop.PleatCodec")
              .save(parts[1] + ".out");
        }
      }
    } finally {
      spark.stop();
    }
  }
}
