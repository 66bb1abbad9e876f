package dev.statecraft.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Properties;

/**
 * The code that a page carries: uPlot from its WebJar, and the report's own.
 *
 * @param licence uPlot's notice, which its licence asks every copy to include
 */
record Assets(String script, String style, String licence) {
  private static final String WEBJAR = "/META-INF/maven/org.webjars.npm/uplot/pom.properties";

  static Assets load() throws IOException {
    var webjar = new Properties();
    try (InputStream in = open(WEBJAR)) {
      webjar.load(in);
    }
    String uplot = "/META-INF/resources/webjars/uplot/" + webjar.getProperty("version");
    return new Assets(
        read(uplot + "/dist/uPlot.iife.min.js") + "\n" + read("report.js"),
        read(uplot + "/dist/uPlot.min.css") + "\n" + read("report.css"),
        read(uplot + "/LICENSE"));
  }

  /** A Content-Security-Policy under which this code runs, and nothing else runs or is fetched. */
  String policy() {
    return ("default-src 'none'; script-src " + hash(script) + "; style-src " + hash(style))
        + "; img-src data:; base-uri 'none'; form-action 'none'";
  }

  private static String hash(String code) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(code.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException absent) {
      throw new IllegalStateException(absent);
    }
  }

  private static String read(String name) throws IOException {
    try (InputStream in = open(name)) {
      // A browser makes the same change before it checks the hash.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static InputStream open(String name) throws IOException {
    InputStream in = Assets.class.getResourceAsStream(name);
    if (in == null) {
      throw new IOException(name + " is missing from Statecraft's jars");
    }
    return in;
  }
}
