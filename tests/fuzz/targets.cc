// libFuzzer targets for each parser of our own. The name of the program chooses one.
//
// Bad input may throw `Error` or Xapian's own errors; anything else is a finding.
#include <hanwa/config.h>
#include <hanwa/highlighter.h>
#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>

#include <cerrno>
#include <cstring>
#include <map>

#include "hmm/model.h"
#include "index/document_maker.h"
#include "lexicon/dictionary.h"
#include "pack/file_writer.h"
#include "readers/programs/hwp_streams.h"
#include "readers/readers.h"
#include "support/tiny_dictionary.h"
#include "synonyms.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::test {
namespace {

const Scratch& fuzz_scratch() {
  static const Scratch scratch;
  return scratch;
}

void fuzz_text(std::string_view text) {
  static Analyzer analyzer;
  static TermGenerator generator(load_config("recall"));
  for (const Token& token : analyzer.analyze(text)) {
    if (token.start >= token.end ||
        token.surface != text.substr(token.start, token.end - token.start))
      std::abort();
  }
  analyzer.analyze_all(text, 2);
  generator.set_document(Xapian::Document());
  generator.index_text(text);
}

void fuzz_query(std::string_view text) {
  static QueryParser parser(parse_config(R"({"synonyms": ["tv, 텔레비전", "a b => 猫"]})"));
  static Highlighter highlighter;
  parser.parse_prose(text);
  highlighter.set_query(parser.parse_query(text, 0x3FF));
  highlighter.best_passage(text, 5).to_html();
}

/// The input is a list of edits to a good file. Its checksums are then made right again, so that
/// the edits reach the code behind them.
void fuzz_dictionary(std::string_view edits) {
  static const std::array good = {
      read_file(build_tiny_dictionary(fuzz_scratch(), "ja")),
      read_file(build_tiny_dictionary(fuzz_scratch(), "ko",
                                      "춥,1,1,9,VA,*,T,춥,*,*,*,*\n은,2,2,9,ETM,*,T,은,*,*,*,*\n날,"
                                      "1,1,9,NNG,*,T,날,*,*,*,*\n"))};
  const bool is_korean = edits.size() % 2 == 1;
  std::string file = good[is_korean ? 1 : 0];
  Header header{};
  std::memcpy(&header, file.data(), sizeof(header));
  for (; edits.size() >= 4; edits.remove_prefix(4)) {
    const auto byte = [&](std::size_t i) -> std::size_t {
      return static_cast<unsigned char>(edits[i]);
    };
    const SectionRecord& section = header.sections[byte(0) % kSectionSlots];
    if (section.byte_count == 0) continue;
    file[section.byte_offset + (byte(1) << 8 | byte(2)) % section.byte_count] = edits[3];
  }
  dicts::seal(file, header);
  Options options;
  static int count = 0;  // The time of the last write tells a new file from one that is still open.
  const std::string path = fuzz_scratch().write("fuzzed.dict", file);
  std::filesystem::last_write_time(path,
                                   std::filesystem::file_time_type(std::chrono::seconds(++count)));
  (is_korean ? options.korean.dictionary : options.japanese.dictionary) = path;
  const std::string text = is_korean ? "추운 날은 a1 漢,ㅋ 뷁뷁" : "東京都に abc,京都";
  Analyzer analyzer(options);
  analyzer.analyze(text);
  analyzer.analyze_nbest(text, 3);
}

/// The first byte chooses the file that the rest replaces.
void fuzz_mecab(std::string_view bytes) {
  constexpr std::array kFiles = {"words.csv", "matrix.def", "char.def",
                                 "unk.def",   "dicrc",      "sys.dic"};
  if (bytes.empty()) return;
  std::filesystem::remove(fuzz_scratch().path("source/sys.dic"));
  const std::string folder = write_tiny_source(fuzz_scratch(), "source");
  fuzz_scratch().write(
      std::string("source/") + kFiles[static_cast<unsigned char>(bytes[0]) % kFiles.size()],
      bytes.substr(1));
  dicts::build_dictionary({folder, fuzz_scratch().path("built.dict")});
}

void fuzz_corpus(std::string_view text) {
  dicts::estimate_model(dicts::parse_corpus(text, "corpus"));
}

void fuzz_user_dictionary(std::string_view bytes) {
  const std::string path = fuzz_scratch().write("user.txt", bytes);
  const std::string language = bytes.size() % 2 == 0 ? "ko" : "ja";
  TermGenerator(parse_config("{\"" + language + R"(": {"user_dictionaries": [")" + path + "\"]}}"))
      .index_text(bytes);
  config::read_synonym_file(config::TextFile{path}.read());
}

void fuzz_config(std::string_view json) {
  // Only the files of this test may be opened.
  if (json.find('/') != std::string_view::npos || json.find("\\u") != std::string_view::npos)
    return;
  const Options options = parse_config(json, fuzz_scratch().path());
  if (parse_config(to_json(options)).normalize != options.normalize) std::abort();
}

/// The first byte chooses the format.
void fuzz_readers(std::string_view bytes) {
  static DocumentMaker maker({});
  if (bytes.empty()) return;
  TextInput input(fuzz_scratch().write("input", bytes.substr(1)), {});
  const auto add = [&](std::size_t, std::string json) {
    const ParsedRecord record(std::move(json), "id");
    check_fields(record, default_fields());
    if (ParsedRecord::from_stored(maker.make(record, "").get_data()).id().empty()) std::abort();
  };
  read_records(input, static_cast<InputFormat>(bytes[0] & 7), default_fields(),
               {add, [](std::size_t, const std::string&) {}});
}

/// The first byte chooses the stream.
void fuzz_hwp(std::string_view bytes) {
  if (bytes.empty()) return;
  const int kind = bytes[0] & 3;
  const std::string stream(bytes.substr(1));
  if (kind == 0) {
    is_compressed_hwp(stream);
    return;
  }
  const std::string text =
      kind == 1 ? read_hwp_summary(stream).title
                : text_of_hwp_section(kind == 2 ? stream : inflate_hwp_section(stream));
  if (find_invalid_utf8(text) != std::string_view::npos) std::abort();
}

}  // namespace
}  // namespace hanwa::test

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace hanwa::test;
  static const std::map<std::string, void (*)(std::string_view)> targets = {
      {"fuzz_text", fuzz_text},
      {"fuzz_query", fuzz_query},
      {"fuzz_dictionary", fuzz_dictionary},
      {"fuzz_mecab", fuzz_mecab},
      {"fuzz_corpus", fuzz_corpus},
      {"fuzz_user_dictionary", fuzz_user_dictionary},
      {"fuzz_config", fuzz_config},
      {"fuzz_hwp", fuzz_hwp},
      {"fuzz_readers", fuzz_readers}};
  try {
    targets.at(program_invocation_short_name)({reinterpret_cast<const char*>(data), size});
  } catch (const hanwa::Error&) {
  } catch (const Xapian::Error&) {
  }
  return 0;
}
