// Times Kuromoji or Nori, as tests/bench/compare.py describes. Like the others, they keep
// punctuation and do not split compounds.
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.ja.JapaneseTokenizer;
import org.apache.lucene.analysis.ko.KoreanTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

public class Lucene {
  private static double secondsFor(Tokenizer tokenizer, String path) throws IOException {
    long start = System.nanoTime();
    CharTermAttribute term = tokenizer.addAttribute(CharTermAttribute.class);
    StringBuilder out = new StringBuilder();
    try (BufferedReader lines = Files.newBufferedReader(Path.of(path))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        out.setLength(0);
        tokenizer.setReader(new StringReader(line));
        tokenizer.reset();
        while (tokenizer.incrementToken()) out.append(term.buffer(), 0, term.length()).append(' ');
        tokenizer.end();
        tokenizer.close();
      }
    }
    return (System.nanoTime() - start) / 1e9;
  }

  public static void main(String[] arguments) throws IOException {
    Tokenizer tokenizer =
        arguments[0].equals("ja")
            ? new JapaneseTokenizer(null, false, JapaneseTokenizer.Mode.NORMAL)
            : new KoreanTokenizer(
                TokenStream.DEFAULT_TOKEN_ATTRIBUTE_FACTORY,
                null,
                KoreanTokenizer.DecompoundMode.NONE,
                false,
                false);
    secondsFor(tokenizer, arguments[1]);
    System.out.println(secondsFor(tokenizer, arguments[2]));
  }
}
