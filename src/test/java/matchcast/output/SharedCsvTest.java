package matchcast.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SharedCsvTest {
  @Test
  void groupsComeInTurnWhoeverIsAhead() {
    for (int seed = 0; seed < 50; seed++) {
      var random = new Random(seed);
      var expected = new StringBuilder("author,group\n");
      List<Integer> order = new ArrayList<>();
      for (int group = 0; group < 6; group++) {
        for (int author = 0; author < 3; author++) {
          expected.append((author + "," + group + "\n").repeat(rows(author, group)));
          order.add(author);
        }
      }
      Collections.shuffle(order, random);
      var out = new ByteArrayOutputStream();
      try (var file = new SharedCsv(out, List.of("author", "group"))) {
        List<SharedCsv.Author> authors = Stream.generate(file::author).limit(3).toList();
        int[] written = new int[3];
        for (int author : order) {
          int group = written[author]++;
          for (int row = 0; row < rows(author, group); row++) {
            authors.get(author).rows().whole(author).whole(group).endRow();
          }
          authors.get(author).endGroup();
        }
      }
      assertThat(out.toString(StandardCharsets.UTF_8).equals(expected.toString()))
          .as("seed %s", seed)
          .isTrue();
    }
  }

  /** Some groups are empty, and one is larger than any buffer. */
  private static int rows(int author, int group) {
    return author == 1 && group == 2 ? 40_000 : (author + group) % 3;
  }
}
