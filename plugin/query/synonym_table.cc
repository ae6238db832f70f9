// The configuration's synonyms, found by base form.
#include "query/synonym_table.h"

#include "text/blocks.h"

namespace hanwa::query {

SynonymTable::SynonymTable(std::span<const SynonymRule> rules, QueryAnalyzer& analyzer) {
  for (const SynonymRule& rule : rules) {
    for (const std::string& from : rule.from) {
      const std::string_view text = std::string_view(from).substr(0, first_block_size(from));
      const QueryAnalysis analysis = analyzer.best(text);
      // A name that is taken for a word and a particle (제미나이) must not lend that word its
      // synonyms.
      const bool is_cut_short = analysis.tokens.size() > 1 && !analysis.tokens.back().is_content &&
                                !ends_as_base_form(from);
      const std::string key =
          is_cut_short ? analyzer.as_one_term(text) : content_terms_of(analysis.tokens);
      if (key.empty()) continue;
      Targets& targets = by_key_[key];
      for (const std::string& to : rule.to) {
        if (to == from) targets.keeps_original = true;
        if (to != from && to.size() <= kMaxBlockBytes) targets.texts.push_back(to);
      }
    }
  }
}

const SynonymTable::Targets* SynonymTable::find(std::span<const QueryToken> tokens) const {
  auto found = by_key_.find(content_terms_of(tokens));
  if (found == by_key_.end()) {
    std::string spelling;
    for (const QueryToken& token : tokens) spelling += without_mark(token.term);
    found = by_key_.find(spelling);
  }
  return found == by_key_.end() ? nullptr : &found->second;
}

}  // namespace hanwa::query
