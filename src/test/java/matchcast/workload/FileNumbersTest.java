package matchcast.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileNumbersTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 50, 5_000_000})
  void itAgreesWithAMap(int library) {
    var random = new Random(library);
    var numbers = new FileNumbers(library);
    for (int round = 0; round < 100; round++) {
      numbers.clear();
      Map<Integer, Integer> map = new HashMap<>();
      for (int step = random.nextInt(400); step > 0; step--) {
        // Files that are 2^18 apart want the same slot.
        int file = (random.nextInt(20) + (random.nextInt(16) << 18)) % library;
        assertThat(numbers.get(file)).isEqualTo(map.getOrDefault(file, FileNumbers.NONE));
        numbers.put(file, step);
        map.put(file, step);
      }
    }
  }
}
