// The tables of examples in the manual are read from its pages, and each row must hold.
#include <algorithm>
#include <map>
#include <set>

#include "lexicon/tag_pattern.h"
#include "segment/languages.h"
#include "support/analysis.h"
#include "support/collection.h"
#include "support/scratch.h"
#include "text/fields.h"

namespace hanwa::test {
namespace {

using ManualRow = std::vector<std::string>;

std::vector<std::string> items_between(std::string_view text, std::string_view separator) {
  std::vector<std::string> items;
  for (std::size_t begin = 0, end = 0; end != std::string::npos; begin = end + separator.size()) {
    end = text.find(separator, begin);
    items.emplace_back(text.substr(begin, end - begin));
  }
  return items;
}

/// The cells of the rows of each table in `page` that has this heading.
std::vector<ManualRow> manual_rows(const std::string& page, std::string_view heading) {
  const std::string text = read_file(source_path("docs/" + page));
  std::vector<ManualRow> rows;
  bool is_in_table = false;
  for (const std::string& line : items_between(text, "\n")) {
    if (is_in_table && line.starts_with("| "))
      rows.push_back(items_between(line.substr(2, line.size() - 4), " | "));
    is_in_table = line == heading || (is_in_table && line.starts_with('|'));
  }
  EXPECT_FALSE(rows.empty()) << page << " has no table " << heading;
  return rows;
}

void expect_examples_to_find(std::string_view heading, const std::string& found) {
  for (const ManualRow& row : manual_rows("matching.md", heading)) {
    const std::vector<std::string> queries = items_between(row.at(1), ", ");
    const std::vector<std::string> texts = items_between(row.at(2), ", ");
    ASSERT_EQ(queries.size(), texts.size()) << row[0];
    for (std::size_t i = 0; i < queries.size(); ++i) {
      EXPECT_EQ(Collection({join(items_between(texts[i], "⏎"), "\n")}).find(queries[i]), found)
          << queries[i] << " in " << texts[i];
    }
  }
}

TEST(Manual, EachQueryFindsItsText) { expect_examples_to_find("| Kind | Query | Finds |", "0"); }

TEST(Manual, NoQueryFindsWhatItIsSaidToMiss) {
  expect_examples_to_find("| Kind | Query | Does not find |", "");
}

TEST(Manual, TheSpellingsOfAGroupFindEachOther) {
  for (const ManualRow& row : manual_rows("matching.md", "| Kind | Spellings |")) {
    for (const std::string& group : items_between(row.at(1), "; ")) {
      const std::vector<std::string> spellings = items_between(group, ", ");
      Collection collection({});
      for (const std::string& text : spellings) collection.add("今日は" + text + "の話");
      for (const std::string& query : spellings)
        EXPECT_EQ(collection.find(query), collection.find(Xapian::Query(std::string()))) << query;
    }
  }
}

TEST(Manual, AWordIsCutAsItsLanguagesPageShows) {
  const auto cut_of = [](const std::string& text) {
    std::vector<std::string> bases;
    for (const Token& token : Analyzer().analyze(text)) {
      if (token.parts.empty()) bases.push_back(token.base);
      for (const Token& part : token.parts) bases.push_back(part.base);
    }
    return join(bases, " + ");
  };
  for (const char* page : {"korean.md", "japanese.md"}) {
    for (const ManualRow& row : manual_rows(page, "| You write | hanwa finds | |")) {
      std::vector<std::string> cuts = items_between(row.at(0), ", ");
      for (std::string& text : cuts) text = cut_of(text);
      EXPECT_EQ(join(cuts, ", "), row.at(1));
    }
  }
}

TEST(Manual, EachTagIsInADictionaryAndHasItsCommonName) {
  const auto unquoted = [](const std::string& code) { return code.substr(1, code.size() - 2); };
  std::map<std::string, std::string> names_by_prefix;
  for (const ManualRow& row : manual_rows("tags.md", "| Tag | Meaning | Example | Name |")) {
    for (const std::string& code : items_between(row.at(0), ", "))
      names_by_prefix[unquoted(code)] = unquoted(row.at(3));
  }
  std::set<std::string> used;
  for (const Language language : kLanguages) {
    const auto dictionary = require_dictionary({}, language);
    for (const Tag& tag : dictionary->tags()) {
      const auto longest =
          std::find_if(names_by_prefix.rbegin(), names_by_prefix.rend(),
                       [&](const auto& row) { return tag_has_prefix(tag.name, row.first); });
      if (longest == names_by_prefix.rend()) continue;
      used.insert(longest->first);
      EXPECT_GT(specificity(longest->second, tag), 0) << tag.name;
    }
  }
  for (const auto& [prefix, name] : names_by_prefix) EXPECT_TRUE(used.contains(prefix)) << prefix;
}

}  // namespace
}  // namespace hanwa::test
