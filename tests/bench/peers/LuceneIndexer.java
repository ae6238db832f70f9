// Indexes a text with Kuromoji or Nori, a document a line, with positions and the stored text.
// usage: LuceneIndexer ko|ja NEW-FOLDER TEXT
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.ja.JapaneseAnalyzer;
import org.apache.lucene.analysis.ko.KoreanAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.FSDirectory;

public class LuceneIndexer {
  public static void main(String[] arguments) throws IOException {
    Analyzer analyzer = arguments[0].equals("ja") ? new JapaneseAnalyzer() : new KoreanAnalyzer();
    IndexWriterConfig config = new IndexWriterConfig(analyzer).setRAMBufferSizeMB(128);
    try (IndexWriter writer = new IndexWriter(FSDirectory.open(Path.of(arguments[1])), config);
        BufferedReader lines = Files.newBufferedReader(Path.of(arguments[2]))) {
      int count = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Document document = new Document();
        document.add(new StringField("id", Integer.toString(count++), Field.Store.YES));
        document.add(new TextField("text", line, Field.Store.YES));
        writer.addDocument(document);
      }
    }
  }
}
