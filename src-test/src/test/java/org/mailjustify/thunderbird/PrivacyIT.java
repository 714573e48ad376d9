package org.mailjustify.thunderbird;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.json.Json;

/** The statement that addons.thunderbird.net asks of an add-on with a native host. */
class PrivacyIT {
  @Test
  void theAddOnCarriesOneThatAccountsForEveryPermission() throws IOException {
    try (FileSystem xpi = FileSystems.newFileSystem(Thunderbird.XPI)) {
      Map<String, Object> manifest =
          new Json().toType(Files.readString(xpi.getPath("manifest.json")), Json.MAP_TYPE);
      String statement = Files.readString(xpi.getPath("PRIVACY.txt"));

      assertThat((List<?>) manifest.get("permissions"))
          .isNotEmpty()
          .allSatisfy(name -> assertThat(statement).containsPattern("[( ]" + name + "[,)]"));
    }
  }
}
