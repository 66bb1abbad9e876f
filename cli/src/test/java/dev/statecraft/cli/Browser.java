package dev.statecraft.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One tab of a headless Chromium, driven by its DevTools protocol. It can resolve no host. */
final class Browser {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;

  private final Process process;
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private WebSocket socket;
  private String session;
  private int calls;

  static Optional<Path> find() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(
            directory ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program, Path profile) throws IOException {
    process =
        new ProcessBuilder(
                program.toString(),
                "--headless",
                "--no-sandbox", // The sandbox refuses to start as root, as CI is.
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--no-first-run",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank")
            .redirectErrorStream(true)
            .redirectOutput(profile.resolve("log").toFile())
            .start();
  }

  /** Waits for the browser, which has been starting since this was made. */
  void connect(Path profile) throws Exception {
    Path announcement = profile.resolve("DevToolsActivePort");
    for (int i = 0;
        !Files.exists(announcement) || Files.readAllLines(announcement).size() < 2;
        i++) {
      assertThat(process.isAlive() && i < 20 * PATIENCE_SECONDS)
          .as(() -> "Chromium did not start; see " + profile.resolve("log"))
          .isTrue();
      Thread.sleep(50);
    }
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(announcement)));
    socket =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .newWebSocketBuilder()
            .buildAsync(address, new Listener())
            .get(PATIENCE_SECONDS, SECONDS);
    JsonNode tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId");
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Loads a file in a window of this width, and forgets what earlier pages did. */
  void open(Path file, int width) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    events.clear();
    call("Page.navigate", Map.of("url", file.toUri().toString()));
    if (events("Page.loadEventFired").findAny().isEmpty()) {
      await(message -> message.path("method").asText().equals("Page.loadEventFired"));
    }
  }

  /** The value of an expression, which the page's own policy does not restrict. */
  JsonNode evaluate(String expression) throws Exception {
    JsonNode answer =
        call(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    assertThat(answer.has("exceptionDetails")).as(answer.toString()).isFalse();
    return answer.at("/result/value");
  }

  /** Exceptions, and whatever reached the console: a breach of the page's policy does. */
  List<String> complaints() {
    return Stream.of("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
        .flatMap(this::events)
        .map(JsonNode::toString)
        .toList();
  }

  /** Every address asked for, the page's own included. */
  List<String> requests() {
    return events("Network.requestWillBeSent")
        .map(event -> event.at("/params/request/url").asText())
        .toList();
  }

  JsonNode call(String method, Map<String, ?> parameters) throws Exception {
    int id = ++calls;
    var request = JSON.createObjectNode().put("id", id).put("method", method);
    if (session != null) {
      request.put("sessionId", session);
    }
    request.set("params", JSON.valueToTree(parameters));
    socket.sendText(request.toString(), true).get(PATIENCE_SECONDS, SECONDS);
    JsonNode reply = await(message -> message.path("id").asInt() == id);
    assertThat(reply.has("error")).as(reply.path("error").toString()).isFalse();
    return reply.get("result");
  }

  void quit() throws Exception {
    List<ProcessHandle> family = process.descendants().toList();
    process.destroyForcibly().waitFor();
    family.forEach(ProcessHandle::destroyForcibly);
  }

  private Stream<JsonNode> events(String method) {
    return events.stream().filter(event -> event.path("method").asText().equals(method));
  }

  private JsonNode await(Predicate<JsonNode> wanted) throws Exception {
    while (true) {
      String text = inbox.poll(PATIENCE_SECONDS, SECONDS);
      assertThat(text).as("an answer from Chromium").isNotNull();
      JsonNode message = JSON.readTree(text);
      events.add(message);
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  private final class Listener implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        inbox.add(message.toString());
        message.setLength(0);
      }
      from.request(1);
      return null;
    }
  }
}
