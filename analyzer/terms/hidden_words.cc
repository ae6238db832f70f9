// The terms of words that stand in a text, though its best analysis has no cut for them.
#include "terms/hidden_words.h"

#include "text/script.h"

namespace hanwa {
namespace {

constexpr std::size_t kMostRememberedRuns = 50'000;

DoubtfulText doubtful_text_of(std::u32string_view text, MorphemeRun run, Morphology& morphology) {
  const std::uint32_t offset = run.front().begin;
  DoubtfulText doubtful;
  doubtful.lexicon = &morphology.lexicon();
  doubtful.text = text.substr(offset, run.back().end - offset);
  for (Morpheme morpheme : run) {
    morpheme.begin -= offset;
    morpheme.end -= offset;
    doubtful.morphemes.push_back(morpheme);
    const std::size_t count = doubtful.leaves.size();
    morphology.add_parts(doubtful.text, morpheme, doubtful.leaves);
    if (doubtful.leaves.size() == count) doubtful.leaves.push_back(morpheme);
  }
  doubtful.nouns = morphology.nouns_in(doubtful.text);
  return doubtful;
}

/// A number that is spelt out, with the word after it, may be a name: 千島, 삼척.
void add_spelt_numbers(std::u32string_view text, MorphemeRun morphemes,
                       std::vector<MorphemeRun>& runs) {
  for (std::size_t i = 0; i < morphemes.size(); ++i) {
    const Morpheme& number = morphemes[i];
    if (number.word_class != WordClass::number || !is_cjk(text[number.begin])) continue;
    const bool has_counter = i + 1 < morphemes.size() && morphemes[i + 1].begin == number.end &&
                             is_noun(morphemes[i + 1].word_class);
    runs.push_back(morphemes.subspan(i, has_counter ? 2 : 1));
  }
}

std::vector<CharRange> names_of_number(const DoubtfulText& number) {
  std::vector<CharRange> names;
  for (const Morpheme& last : number.morphemes) {
    if (last.end > 1 && number.find({0, last.end}, &ListedNoun::is_name) != nullptr)
      names.push_back({0, last.end});
  }
  return names;
}

/// True if the analysis gives the text at `range` a noun's term already.
bool is_cut_out(const DoubtfulText& doubtful, CharRange range) {
  const auto is_there = [&](const Morpheme& morpheme) {
    return morpheme.begin == range.begin && morpheme.end == range.end &&
           is_noun(morpheme.word_class) && morpheme.word_class != WordClass::number &&
           (morpheme.piece == nullptr || morpheme.piece->base == 0);
  };
  return std::ranges::any_of(doubtful.morphemes, is_there) ||
         std::ranges::any_of(doubtful.leaves, is_there);
}

/// The text at `range` as a noun, in a block where `doubtful` starts at `offset`.
Morpheme noun_of(const DoubtfulText& doubtful, CharRange range, std::u32string_view block_text,
                 std::uint32_t offset, const Morphology& morphology) {
  if (const ListedNoun* noun = doubtful.noun_at(range)) {
    std::vector<Morpheme> morphemes;
    morphology.expand(block_text, offset, {&noun->word, 1}, morphemes);
    return morphemes[0];
  }
  const std::span<const Tag> tags = morphology.lexicon().tags().all();
  const auto tag = std::ranges::find(tags, morphology.rules().plain_tags()[0], &Tag::name);
  return {.begin = offset + range.begin,
          .end = offset + range.end,
          .tag = tag != tags.end() ? static_cast<std::uint16_t>(tag - tags.begin())
                                   : doubtful.morphemes[0].tag,
          .word_class = WordClass::common_noun,
          .origin = Origin::unknown,
          .language = morphology.language()};
}

}  // namespace

std::vector<HiddenWords::HiddenTerm> HiddenWords::terms_of(const AnalyzedBlock& block,
                                                           MorphemeRun run, WordTerms& terms) {
  Morphology& morphology = terms.morphology();
  const DoubtfulText doubtful = doubtful_text_of(block.text(), run, morphology);
  std::vector<CharRange> ranges = morphology.rules().hidden_words(doubtful);
  if (run[0].word_class == WordClass::number)
    std::ranges::copy(names_of_number(doubtful), std::back_inserter(ranges));
  std::ranges::sort(ranges);
  ranges.erase(std::unique(ranges.begin(), ranges.end()), ranges.end());
  std::vector<HiddenTerm> found;
  for (const CharRange range : ranges) {
    if (is_cut_out(doubtful, range)) continue;
    const Morpheme noun = noun_of(doubtful, range, block.text(), run.front().begin, morphology);
    const SpeltWord word = terms.spell(block, noun);
    if (!word.is_kept) continue;
    found.push_back({std::string(word.main_term), range, noun.word_class});
    for (const std::string& variant : word.variants)
      found.push_back({variant, range, WordClass::other});
  }
  return found;
}

/// The key has all that the terms depend on, so that they do not depend on what was indexed before.
void HiddenWords::set_key(const AnalyzedBlock& block, MorphemeRun run) {
  const std::uint32_t offset = run.front().begin;
  key_.assign(1,
              static_cast<char32_t>(run.size() << 1 |
                                    (block.stretches[0].language == Language::automatic ? 1 : 0)));
  for (const Morpheme& morpheme : run) {
    key_ += static_cast<char32_t>((morpheme.end - offset) << 17 |
                                  (morpheme.has_newer_parts ? 1U : 0U) << 16 | morpheme.tag);
    key_ += static_cast<char32_t>((morpheme.entry != nullptr ? morpheme.entry->expansion : 0) << 4 |
                                  static_cast<unsigned>(morpheme.origin) << 2 |
                                  static_cast<unsigned>(morpheme.language));
  }
  key_ += block.text().substr(offset, run.back().end - offset);
}

void HiddenWords::add(const AnalyzedBlock& block, MorphemeRun morphemes, WordTerms& terms,
                      const TermSink& sink) {
  if (!terms.options().emit.nouns) return;
  runs_.clear();
  terms.morphology().rules().add_doubtful_runs(block.text(), morphemes, runs_);
  add_spelt_numbers(block.text(), morphemes, runs_);
  for (const MorphemeRun run : runs_) {
    // A user word is how a user says where the cuts are.
    if (std::ranges::count(run, Origin::user, &Morpheme::origin) > 0) continue;
    set_key(block, run);
    auto entry = terms_by_key_.find(key_);
    if (entry == terms_by_key_.end()) {
      if (terms_by_key_.size() == kMostRememberedRuns) terms_by_key_.clear();
      entry = terms_by_key_.emplace(key_, terms_of(block, run, terms)).first;
    }
    const std::uint32_t offset = run.front().begin;
    for (const HiddenTerm& term : entry->second) {
      sink({term.text, TermKind::whole, offset + term.range.begin, offset + term.range.end,
            term.word_class});
    }
  }
}

}  // namespace hanwa
