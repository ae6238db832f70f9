// The synonyms that a Xapian database holds, found by typed form and by base form.
#include "query/database_synonyms.h"

#include <set>

namespace hanwa::query {

MultiwordSynonyms multiword_synonyms_of(std::span<const std::string> words,
                                        const Xapian::Database& database, QueryAnalyzer& analyzer) {
  MultiwordSynonyms longest;
  std::set<std::string> starts = {""};  // Of keys that go on to another word.
  for (std::size_t i = 0; i < words.size() && !starts.empty(); ++i) {
    const std::string base_form = content_terms_of(analyzer.best(words[i]).tokens);
    for (const std::string& start : std::exchange(starts, {})) {
      for (const std::string& form : {base_form, Xapian::Unicode::tolower(words[i])}) {
        if (form.empty()) continue;
        const std::string key = start + form;
        std::vector<std::string> terms(database.synonyms_begin(key), database.synonyms_end(key));
        if (i > 0 && !terms.empty()) longest = {i + 1, std::move(terms)};
        if (database.synonym_keys_begin(key + ' ') != database.synonym_keys_end())
          starts.insert(key + ' ');
      }
    }
  }
  return longest;
}

Xapian::Query synonyms_of(std::span<const std::string> keys, const Xapian::Database& database) {
  std::set<std::string> terms;
  for (const std::string& key : keys)
    terms.insert(database.synonyms_begin(key), database.synonyms_end(key));
  return {Xapian::Query::OP_SYNONYM, terms.begin(), terms.end()};
}

}  // namespace hanwa::query
