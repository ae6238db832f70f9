// Includes point one way: a folder uses only those below it, and shared code uses no language's.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <map>

#include "text/fields.h"

namespace hanwa::test {
namespace {

struct Include {
  std::string file;    ///< from the top folder, as `segment/model.cc`
  std::string header;  ///< as written, but without its brackets or quotes
  bool is_quoted;
};

std::vector<Include> includes_under(const std::string& top) {
  const std::filesystem::path root = std::filesystem::path(HANWA_SOURCE_DIR) / top;
  constexpr std::string_view kDirective = "#include ";
  std::vector<Include> includes;
  for (const std::filesystem::path& path : std::filesystem::recursive_directory_iterator(root)) {
    if (path.extension() != ".h" && path.extension() != ".cc") continue;
    std::ifstream source(path);
    for (std::string line; std::getline(source, line);) {
      if (!line.starts_with(kDirective)) continue;
      const std::size_t begin = kDirective.size() + 1;
      includes.push_back({path.lexically_relative(root).string(),
                          line.substr(begin, line.find_first_of("\">", begin) - begin),
                          line[begin - 1] == '"'});
    }
  }
  EXPECT_FALSE(includes.empty()) << root;
  return includes;
}

/// "." for a file at the top.
std::string top_folder_of(const std::string& path) {
  const std::size_t slash = path.find('/');
  return slash == std::string::npos ? "." : path.substr(0, slash);
}

/// `layers` go from the bottom up. Folders that share one may not include each other.
void expect_layers(const std::string& top, const std::vector<std::string_view>& layers) {
  std::map<std::string, std::size_t> layer_of;
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    for (const std::string_view name : split_words(layers[layer])) layer_of.emplace(name, layer);
  }
  for (const Include& include : includes_under(top)) {
    const std::string from = top_folder_of(include.file);
    const std::string to = top_folder_of(include.header);
    ASSERT_TRUE(layer_of.contains(from)) << top << '/' << from << " needs a place in this test";
    if (!include.is_quoted || to == from || to == "." || !layer_of.contains(to)) continue;
    EXPECT_LT(layer_of[to], layer_of[from]) << include.file << " includes " << include.header;
  }
}

TEST(Includes, PointOneWayInTheAnalyzer) {
  expect_layers("analyzer", {"include", "text", "io lexicon", "lattice", "language",
                             "korean japanese", "segment", "terms ocr", "."});
  for (const Include& include : includes_under("analyzer"))
    EXPECT_TRUE(include.header != "hanwa/analyzer.h" || top_folder_of(include.file) == ".")
        << include.file;
}

TEST(Includes, PointOneWayInThePlugin) {
  expect_layers("plugin", {"include", "database", "words", "readers query", "highlight", ".",
                           "index", "search", "preload cli python"});
}

TEST(Includes, OfALanguageAreItsOwnOrAskForItsRules) {
  for (const Include& include : includes_under("analyzer")) {
    const std::string to = top_folder_of(include.header);
    if ((to != "korean" && to != "japanese") || to == top_folder_of(include.file)) continue;
    EXPECT_EQ(include.file, "segment/languages.cc");
    EXPECT_EQ(include.header, to + "/rules.h");
  }
}

TEST(Includes, OfPublicHeadersArePublic) {
  for (const std::string top : {"analyzer/include", "config/include", "plugin/include"}) {
    for (const Include& include : includes_under(top))
      EXPECT_FALSE(include.is_quoted) << include.file << " includes " << include.header;
  }
}

}  // namespace
}  // namespace hanwa::test
