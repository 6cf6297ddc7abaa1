package org.shadownav.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoTest extends ProductTest {
  /** {@link EvaluateTest} runs the demo with the default preset. */
  @Test
  void withViperItShowsAGoodRouteBesideOneThatGetsLostOnAMapOfImagedCraters() throws IOException {
    Map<String, JsonNode> routes = new HashMap<>();
    shell
        .shadownav("demo --runs 5 --json --rover viper")
        .json()
        .get("routes")
        .forEach(route -> routes.put(route.get("name").asText(), route));
    JsonNode good = routes.get("Suggested");

    assertThat(good.get("withinLimit").asDouble()).isGreaterThanOrEqualTo(0.8);
    assertThat(good.at("/landmarksSeen/imaged").asDouble()).isGreaterThan(20);
    assertThat(good.at("/landmarksSeen/catalogued").asDouble()).isZero();
    assertThat(routes.get("Shortest").get("withinLimit").asDouble()).isLessThanOrEqualTo(0.6);
    assertThat(
            Stream.of("Suggested", "Shortest", "Over the scarp")
                .map(name -> routes.get(name).get("grade").asText().contains("steep")))
        .containsExactly(false, false, true);
  }
}
