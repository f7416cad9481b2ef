import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs pages of the manual in the present folder. It writes out each block marked file=NAME, runs
 * each command of a console block, and requires exit code 0 and the lines shown under the command.
 * It also requires that the page's links lead somewhere. The arguments are pages.
 */
final class RunManual {
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w*)(?: file=(\\S+))?\n(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)[)#]");

  private int passed;
  private int failed;

  public static void main(String[] pages) throws IOException, InterruptedException {
    RunManual run = new RunManual();
    for (String page : pages) {
      run.page(Path.of(page));
    }
    System.out.println("manual: " + run.passed + " passed, " + run.failed + " failed");
    System.exit(run.failed == 0 && run.passed > 0 ? 0 : 1);
  }

  private void page(Path page) throws IOException, InterruptedException {
    String text = Files.readString(page);
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      if (!Files.exists(page.resolveSibling(link.group(1)))) {
        count(false, page + ": the link to " + link.group(1) + " leads nowhere");
      }
    }
    for (Matcher block = BLOCK.matcher(text); block.find(); ) {
      if (block.group(2) != null) {
        Files.writeString(Path.of(block.group(2)), block.group(3));
      } else if (block.group(1).equals("console")) {
        for (String step : block.group(3).substring(2).split("\n\\$ ")) {
          command(page, step.lines().toList());
        }
      }
    }
  }

  private void command(Path page, List<String> lines) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("bash", "-c", lines.get(0)).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    List<String> lacking = lines.stream().skip(1).filter(line -> !output.contains(line)).toList();
    int code = process.waitFor();
    count(
        code == 0 && lacking.isEmpty(),
        page
            + ": "
            + lines.get(0)
            + "\nended with "
            + code
            + " and lacks "
            + lacking
            + ":\n"
            + output);
  }

  private void count(boolean good, String fault) {
    if (good) {
      passed++;
    } else {
      failed++;
      System.out.println("FAILED: " + fault);
    }
  }
}
