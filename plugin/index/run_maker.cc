// Turns records into a run of the bulk loader, with no `Xapian::Document` between.
#include "index/run_maker.h"

#include "database/marker.h"
#include "database/term_limit.h"
#include "text/blocks.h"
#include "words/stemmer.h"

namespace hanwa {

RunMaker::RunMaker(const Options& options)
    : DocumentBuilder(options),
      maker_(options),
      stemmer_(stemmer_of(options)),
      marker_(marker_term(maker_.segmenter().model())) {}

void RunMaker::add(const ParsedRecord& record, std::string_view source_term) {
  add_fields(record, source_term);
  inverter_.end_document(record.to_stored());
}

void RunMaker::write(const std::filesystem::path& folder) {
  // Ids and rare words never come again, so the table would grow without end.
  constexpr std::size_t kMostTermTableBytes = 16 << 20;
  inverter_.write({folder});
  if (inverter_.terms().byte_count() < kMostTermTableBytes) return;
  inverter_.terms().clear();
  maker_.forget_memos();
}

void RunMaker::start(Language language) {
  position_ = 0;
  maker_.segmenter().set_language(language);
  add_boolean_term(marker_);
  add_boolean_term(kRevisionTerm);
}

void RunMaker::index_candidates(const CandidateText& candidates) {
  const ChosenText chosen = chooser_.choose(candidates);
  index(chosen.text, {1, {}, true});
  for (const std::string& word : chosen.other_words) index(word, {1, {}, false});
}

void RunMaker::index(std::string_view text, const Destination& destination) {
  const TermSink sink = [this, &destination](const Term& term) { add_term(term, destination); };
  maker_.start_text();
  for_each_block(text, [&](std::string_view block, std::size_t) { maker_.add_block(block, sink); });
}

glass::TermId RunMaker::id_of(std::string_view prefix, std::string_view text) {
  if (prefix.empty() && text.size() <= kMaxTermBytes) return inverter_.terms().id_of(text);
  assign_term(term_, prefix, text);
  return inverter_.terms().id_of(term_);
}

void RunMaker::add_term(const Term& term, const Destination& destination) {
  if (term.kind == TermKind::foreign) return add_foreign(term.text, destination);
  // A known word's memo is its id plus one, so its text is not even read.
  std::uint32_t no_memo = 0;
  std::uint32_t& memo = term.memo != nullptr && destination.prefix.empty() ? *term.memo : no_memo;
  if (memo == 0) memo = id_of(destination.prefix, term.text) + 1;
  if (!destination.has_positions || !has_position(term.kind))
    return inverter_.add_term(memo - 1, destination.wdf_inc);
  if (takes_position(term.kind)) ++position_;
  inverter_.add_posting(memo - 1, position_, destination.wdf_inc);
}

void RunMaker::add_foreign(std::string_view text, const Destination& destination) {
  for (const std::string& word : foreign_.words_of(text, most_foreign_bytes(destination.prefix))) {
    const glass::TermId id = id_of(destination.prefix, word);
    if (destination.has_positions) {
      inverter_.add_posting(id, ++position_, destination.wdf_inc);
    } else {
      inverter_.add_term(id, destination.wdf_inc);
    }
    if (stemmer_.is_none() || !takes_stem(word)) continue;
    const std::string stem = stemmer_(word);
    const std::string prefix = std::string(kStemMark).append(destination.prefix);
    if (!stem.empty()) inverter_.add_term(id_of(prefix, stem), destination.wdf_inc);
  }
}

}  // namespace hanwa
