// Random documents, and the means to give them to both Xapian and the loader and compare.
#include "plugin/glass/twin_writers.h"

#include <gtest/gtest.h>

#include <array>
#include <set>
#include <sstream>

#include "support/scratch.h"

namespace hanwa::test {
namespace {

using std::to_string;

std::string positions_line(Xapian::PositionIterator position) {
  std::string line;
  for (; position != Xapian::PositionIterator(); ++position) line += ' ' + to_string(*position);
  return line;
}

void describe_terms(const Xapian::Database& database, std::vector<std::string>& lines) {
  for (auto term = database.allterms_begin(); term != database.allterms_end(); ++term) {
    const std::string text = *term;
    std::string& line = lines.emplace_back("term " + text + ' ' + to_string(term.get_termfreq()) +
                                           ' ' + to_string(database.get_collection_freq(text)));
    const Xapian::termcount wdf_bound = database.get_wdf_upper_bound(text);
    for (auto id = database.postlist_begin(text); id != database.postlist_end(text); ++id) {
      line += "; " + to_string(*id) + '*' + to_string(id.get_wdf()) +
              positions_line(id.positionlist_begin());
      if (id.get_wdf() > wdf_bound) line += " is over the bound";
    }
  }
}

void describe_documents(const Xapian::Database& database, std::vector<std::string>& lines) {
  std::set<Xapian::valueno> slots;
  for (auto id = database.postlist_begin(""); id != database.postlist_end(""); ++id) {
    const Xapian::Document document = database.get_document(*id);
    const Xapian::termcount length = id.get_doclength();
    std::string& line = lines.emplace_back("document " + to_string(*id) + ' ' + to_string(length));
    if (length > database.get_doclength_upper_bound() ||
        (length > 0 && length < database.get_doclength_lower_bound())) {
      line += " is out of bounds";
    }
    for (auto term = document.termlist_begin(); term != document.termlist_end(); ++term)
      line += "; " + *term + '*' + to_string(term.get_wdf());
    for (auto value = document.values_begin(); value != document.values_end(); ++value) {
      line += "; slot " + to_string(value.get_valueno()) + '=' + *value;
      slots.insert(value.get_valueno());
    }
    line += "; data " + document.get_data();
  }
  for (const Xapian::valueno slot : slots) {
    std::string& line = lines.emplace_back("slot " + to_string(slot) + ' ' +
                                           to_string(database.get_value_freq(slot)));
    const std::string least = database.get_value_lower_bound(slot);
    const std::string greatest = database.get_value_upper_bound(slot);
    for (auto value = database.valuestream_begin(slot); value != Xapian::ValueIterator(); ++value) {
      line += "; " + to_string(value.get_docid()) + '=' + *value;
      if (*value < least || *value > greatest) line += " is out of bounds";
    }
  }
}

/// All that the public interface shows, except how tight the bounds are.
std::vector<std::string> describe_database(const Xapian::Database& database) {
  std::vector<std::string> lines{"totals " + to_string(database.get_doccount()) + ' ' +
                                 to_string(database.get_lastdocid()) + ' ' +
                                 to_string(database.get_total_length())};
  describe_terms(database, lines);
  describe_documents(database, lines);
  for (auto key = database.metadata_keys_begin(); key != database.metadata_keys_end(); ++key)
    lines.push_back("metadata " + *key + '=' + database.get_metadata(*key));
  for (auto word = database.spellings_begin(); word != database.spellings_end(); ++word)
    lines.push_back("spelling " + *word + ' ' + to_string(word.get_termfreq()));
  for (auto key = database.synonym_keys_begin(); key != database.synonym_keys_end(); ++key)
    lines.push_back("synonym " + *key + ' ' + *database.synonyms_begin(*key));
  return lines;
}

}  // namespace

Xapian::Document DocumentCalls::to_xapian() const {
  Xapian::Document document;
  for (const auto& [term, position, wdf_increment] : postings) {
    if (position == 0) {
      document.add_term(term, wdf_increment);
    } else {
      document.add_posting(term, position, wdf_increment);
    }
  }
  for (const auto& [slot, value] : values) document.add_value(slot, value);
  document.set_data(data);
  return document;
}

void DocumentCalls::add_to(glass::Inverter& inverter) const {
  for (const auto& [term, position, wdf_increment] : postings)
    inverter.add_posting(inverter.terms().id_of(term), position, wdf_increment);
  for (const auto& [slot, value] : values) inverter.add_value(slot, value);
  inverter.end_document(data);
}

std::string RandomDocuments::bytes(std::size_t size, std::string_view alphabet) {
  std::string text(size, '\0');
  for (char& byte : text) byte = alphabet[below(static_cast<unsigned>(alphabet.size()))];
  return text;
}

std::string RandomDocuments::term() {
  constexpr std::string_view kAwkwardBytes("\0\1a\xC0\xE0\xFF", 6);
  switch (below(8)) {
    case 0:
      return bytes(1 + below(3), kAwkwardBytes);
    case 1:
      // Long keys that differ late make long separators, and so deep trees.
      return std::string(242, 'x') + bytes(1 + below(3), "abcd");
    case 2:
      return bytes(1 + below(20), "ab");
    default:
      return bytes(1 + below(2), "abcde");
  }
}

DocumentCalls RandomDocuments::next() {
  constexpr std::array<Xapian::valueno, 6> kSlots{0, 1, 127, 200, 256, 70000};
  constexpr std::array<Xapian::termcount, 6> kIncrements{1, 1, 1, 0, 5, 200};
  DocumentCalls document;
  if (below(20) == 0) return document;
  Xapian::termpos position = 0;
  Xapian::termcount increment = 1;
  for (unsigned left = below(below(30) == 0 ? 600 : 20); left > 0; --left) {
    if (below(8) == 0) increment = kIncrements[below(kIncrements.size())];
    position = below(16) == 0 ? below(1U << below(31)) : position + below(3);
    document.postings.push_back({term(), below(6) == 0 ? 0 : position, increment});
  }
  // Xapian's check takes positions in a document of length 0 for a fault, whoever wrote it.
  if (!document.postings.empty()) document.postings[0].wdf_increment = 1;
  for (unsigned left = below(4); left > 0; --left) {
    document.values.emplace_back(kSlots[below(kSlots.size())],
                                 bytes(below(below(10) == 0 ? 900 : 4), {"\0a\xFF", 3}));
  }
  document.data = bytes(below(below(15) == 0 ? 6000 : 30), "0123456789abcdefghijklmnopqrstuvwxyz");
  return document;
}

void expect_same_database(const std::string& loaded, const Xapian::Database& expected) {
  // The check takes four bytes of memory for each id up to the last.
  if (expected.get_lastdocid() < 1U << 23) {
    // In a process of its own, as it deletes a table by the wrong type, which stops a sanitizer.
    const Outcome check = Scratch().run({"xapian-check", loaded});
    ASSERT_EQ(check.status, 0) << check.out << check.err;
  }
  const std::vector<std::string> ours = describe_database(Xapian::Database(loaded));
  const std::vector<std::string> theirs = describe_database(expected);
  for (std::size_t i = 0; i < std::min(ours.size(), theirs.size()); ++i)
    ASSERT_EQ(ours[i], theirs[i]);
  ASSERT_EQ(ours.size(), theirs.size());
}

}  // namespace hanwa::test
