package org.mailjustify.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Requires;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The page that the built command writes, in headless Chromium. */
class AuditPageIT {
  private static final String PROSE =
      "The move to the new building is planned for the second week of March, and I have asked the"
          + " caretaker to leave the side door open until eight so that nobody has to wait.\n";

  private static final String MARKUP =
      "</pre></h3><script>document.title='run'</script><img src=/fetched>\" {{source}} &lt;";

  private static final List<String> REQUESTS = new CopyOnWriteArrayList<>();
  private static HttpServer server;
  private static ChromeDriver browser;

  @BeforeAll
  static void start(@TempDir Path scratch) throws IOException {
    ChromeOptions options = new ChromeOptions().setBinary(Requires.program("chromium"));
    File driver = new File(Requires.program("chromedriver"));
    byte[] page = audit(scratch);
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          REQUESTS.add(exchange.getRequestURI().getPath());
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, page.length);
          exchange.getResponseBody().write(page);
          exchange.close();
        });
    server.start();
    options.addArguments("--headless", "--disable-gpu", "--disable-quic", "--disable-sync");
    options.addArguments("--disable-background-networking", "--disable-component-update");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.stop(0);
    }
  }

  @BeforeEach
  void open() {
    browser.get("http://" + Ports.address(server.getAddress().getPort()) + "/report");
  }

  @Test
  void showsTheTotalsAndWhyBlocksAreKept() {
    assertThat(text("h1")).isEqualTo("3 of 4 messages would change");
    assertThat(text("#totals .reason")).contains("signed", "25.0%");
    assertThat(text("[data-kind=quote]")).contains("> Any news?", "kept: quoted");
  }

  @Test
  void mailTextStaysTextAndNothingIsFetched() {
    assertThat(subjects()).contains(MARKUP);
    assertThat(text("#sample")).contains("<b>Eve</b>", "<img src=x>.eml", "    " + MARKUP);
    assertThat(text("#sample").replaceAll("\\s+", " ")).contains("<u>caretaker</u> to leave");
    assertThat(browser.findElements(By.cssSelector("img, u, main script"))).isEmpty();
    assertThat(browser.getTitle()).startsWith("mailjustify audit");
    assertThat(REQUESTS).containsOnly("/report");
    // A request that the page's policy had to refuse would be logged here.
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
  }

  @Test
  void theFilterFindsAPhraseAcrossLinesAndGaps() {
    WebElement filter = browser.findElement(By.id("filter"));
    filter.sendKeys("HARBOUR   office");
    assertThat(subjects()).containsExactly("Keys");
    assertThat(text("#shown")).isEqualTo("1 of 3 sampled");
    filter.sendKeys(" nowhere");
    assertThat(subjects()).isEmpty();
    assertThat(text("#nothing")).startsWith("No message");
  }

  @Test
  void theFilterFindsAKindOfBlock() {
    browser.findElement(By.xpath("//option[.='quote']")).click();
    assertThat(subjects()).containsExactly("Re: news");
  }

  @ParameterizedTest
  @ValueSource(ints = {375, 1024, 1400})
  void justifiedLinesFitTheScreen(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('html, .after pre')]"
                    + ".filter(e => e.scrollWidth > e.clientWidth).length"))
        .isEqualTo(0L);
    int before = browser.findElement(By.cssSelector(".before")).getRect().getY();
    int after = browser.findElement(By.cssSelector(".after")).getRect().getY();
    assertThat(before == after).as("side by side").isEqualTo(width > 1000);
  }

  private static byte[] audit(Path scratch) throws IOException {
    Path mail = Files.createDirectory(scratch.resolve("mail"));
    Map<String, String> messages =
        Map.of(
            "keys.eml", "Subject: Keys\n\n" + PROSE + "\nAt the harbour\noffice\n",
            "reply.eml", "Subject: Re: news\n\n> Any news?\n\n" + PROSE,
            "signed.eml", "DKIM-Signature: v=1\n\n" + PROSE,
            "<img src=x>.eml",
                ("From: <b>Eve</b>\nSubject: " + MARKUP + "\n\n")
                    + PROSE.replace("caretaker", "<u>caretaker</u>")
                    + ("\n    " + MARKUP + "\n"));
    for (var message : messages.entrySet()) {
      Files.writeString(mail.resolve(message.getKey()), message.getValue(), UTF_8);
    }
    Path page = scratch.resolve("report.html");
    try (Child audit = Child.mailjustify("audit", mail.toString(), "--html", page.toString())) {
      assertThat(audit.awaitExit()).as(audit::output).isZero();
    }
    return Files.readAllBytes(page);
  }

  private static List<String> subjects() {
    return browser.findElements(By.tagName("h3")).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }

  private static String text(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }
}
