// Cuts a text into eojeols, and chooses among their analyses across the spaces.
#include "korean/sentence.h"

namespace hanwa::korean {
namespace {

enum class CharKind : std::uint8_t { space, letter, mark };

CharKind kind_of_other(std::u32string_view text, std::uint32_t at, const Scanner& scanner) {
  const char32_t c = text[at];
  if (is_space(c)) return CharKind::space;
  // The point of 2.5 stays in its eojeol, and so does the ㅋ that 닼 has lent its final to.
  const bool is_bound = at > 0 && (c == U'.' ? is_digit(text[at - 1]) && scanner.continues_run(at)
                                             : final_of(text[at - 1]) == U'ㅋ' && c == U'ㅋ');
  const Guess guess = Scanner::guess_for(c);
  return is_bound || (guess != Guess::symbol && guess != Guess::jamo) ? CharKind::letter
                                                                      : CharKind::mark;
}

inline CharKind kind_of(std::u32string_view text, std::uint32_t at, const Scanner& scanner) {
  if (is_syllable(text[at])) return CharKind::letter;
  return text[at] == U' ' ? CharKind::space : kind_of_other(text, at, scanner);
}

}  // namespace

void SentenceSearch::find_eojeols(std::u32string_view text) {
  eojeols_.clear();
  const auto size = static_cast<std::uint32_t>(text.size());
  bool follows_space = true;
  for (std::uint32_t begin = 0, end = 0; begin < size; begin = end) {
    const CharKind kind = kind_of(text, begin, *scanner_);
    for (++end; end < size && kind_of(text, end, *scanner_) == kind;) ++end;
    const bool ends_sentence =
        end < size && (text[end] == U'.' || text[end] == U'?' || text[end] == U'!');
    const Span span{begin, end, std::exchange(follows_space, kind == CharKind::space),
                    ends_sentence};
    if (kind == CharKind::space) continue;
    Eojeol& eojeol = eojeols_.emplace_back();
    eojeol.span = span;
    if (is_caching_) eojeol.key = EojeolCache::key_of(text, span);
    cache_.prefetch(eojeol.key, span);
  }
}

inline void SentenceSearch::analyze(Eojeol& eojeol) {
  eojeol.first_analysis = static_cast<std::uint32_t>(candidates_.analyses.size());
  eojeol.first_step = static_cast<std::uint32_t>(candidates_.steps.size());
  if (cache_.recall(eojeol.key, eojeol.span, candidates_)) return;
  scanner_->encode(eojeol.span.begin, eojeol.span.end);
  mach_.analyze(eojeol.span, candidates_);
  cache_.store(eojeol.key, eojeol.span,
               std::span(candidates_.analyses).subspan(eojeol.first_analysis),
               std::span(candidates_.steps).subspan(eojeol.first_step));
}

/// Viterbi over the candidates. The last eojeol is a stand-in for the end of the text.
void SentenceSearch::choose() {
  const Table<Shape>& shapes = scanner_->shapes();
  const Candidate edge{0, 0, 0, kEdgeShapeIndex, kEdgeShapeIndex, 0};
  candidates_.analyses.push_back(edge);
  std::span<const Candidate> before(&edge, 1);
  std::array<int, kMostCandidates> costs{};
  for (std::size_t i = 0; i < eojeols_.size(); ++i) {
    Eojeol& eojeol = eojeols_[i];
    const std::size_t count =
        i + 1 < eojeols_.size() ? eojeols_[i + 1].first_analysis - eojeol.first_analysis : 1;
    const auto here = std::span(candidates_.analyses).subspan(eojeol.first_analysis, count);
    std::array<int, kMostCandidates> new_costs{};
    for (std::size_t right = 0; right < count && before.size() + count > 2; ++right) {
      const std::int16_t* const connection_costs = lexicon_->costs_before(here[right].left_id);
      const Shape& shape = shapes[here[right].first_shape];
      int best = kImpossible;
      for (std::size_t left = 0; left < before.size(); ++left) {
        const Shape& left_shape = shapes[before[left].last_shape];
        const int cost = costs[left] + connection_costs[before[left].right_id] +
                         scanner_->model().joint_cost(
                             joint_between(left_shape, shape, eojeol.span.follows_space),
                             left_shape.last_tag, shape.first_tag);
        if (cost < best) eojeol.previous[right] = static_cast<std::uint8_t>(left);
        best = std::min(best, cost);
      }
      new_costs[right] = best + here[right].cost;
    }
    costs = new_costs;
    before = here;
  }
  for (std::size_t i = eojeols_.size() - 1; i > 0; --i)
    eojeols_[i - 1].choice = eojeols_[i].previous[eojeols_[i].choice];
}

inline void SentenceSearch::append_words(const Eojeol& eojeol, std::vector<Word>& path) const {
  const auto analyses = std::span(candidates_.analyses).subspan(eojeol.first_analysis);
  std::size_t first_step = eojeol.first_step;
  for (const Candidate& skipped : analyses.first(eojeol.choice)) first_step += skipped.step_count;
  std::uint32_t begin = eojeol.span.begin;
  for (const Step step :
       std::span(candidates_.steps).subspan(first_step, analyses[eojeol.choice].step_count)) {
    const Entry& entry = lexicon_->entries()[step.entry];
    std::uint32_t end = begin + step.char_count;
    if (step.char_count == 0) {
      for (++end; end < eojeol.span.end && scanner_->continues_run(end);) ++end;
    }
    path.push_back(step.entry < kGuessKinds
                       ? scanner_->guessed_word(static_cast<Guess>(step.entry), begin, end)
                       : Word{begin, end, &entry, entry.cost, Origin::dictionary});
    begin = end;
  }
}

void SentenceSearch::search(std::u32string_view text, std::vector<Word>& path) {
  scanner_->load(text);
  find_eojeols(text);
  candidates_.analyses.clear();
  candidates_.steps.clear();
  for (Eojeol& eojeol : eojeols_) analyze(eojeol);

  Eojeol& end = eojeols_.emplace_back();
  end.span.follows_space = true;
  end.first_analysis = static_cast<std::uint32_t>(candidates_.analyses.size());
  choose();
  eojeols_.pop_back();
  path.clear();
  for (const Eojeol& eojeol : eojeols_) append_words(eojeol, path);
}

}  // namespace hanwa::korean
