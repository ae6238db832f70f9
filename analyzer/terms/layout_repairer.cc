// Analyses again the passages of a block whose layout has broken their words.
#include "terms/layout_repairer.h"

#include <utility>

#include "text/script.h"
#include "text/utf8.h"

namespace hanwa {
namespace {

using EditKind = LayoutEdit::Kind;

/// How many characters on each side of an edit are read with it, at most.
constexpr std::uint32_t kContextChars = 12;

/// The first that ends after `at`, or null.
const Morpheme* morpheme_at(const AnalyzedBlock& block, std::uint32_t at) {
  const auto found = std::ranges::upper_bound(block.morphemes, at, {}, &Morpheme::end);
  return found == block.morphemes.end() ? nullptr : &*found;
}

bool is_context(char32_t c) { return is_cjk(c) && !is_jamo(c); }

/// A passage stops at punctuation and at the edge of a morpheme. That of a wrapped line has one
/// word more on each side, so that a phrase across the break is found.
std::uint32_t start_of_passage(const AnalyzedBlock& block, const LayoutEdit& edit) {
  const std::u32string_view text = block.text();
  bool may_cross_space = edit.kind == EditKind::wrap;
  std::uint32_t at = edit.begin;
  for (; at > 0 && edit.begin - at < kContextChars; --at) {
    if (!is_context(text[at - 1]) &&
        !(text[at - 1] == U' ' && std::exchange(may_cross_space, false)))
      return at;
  }
  const Morpheme* cut = morpheme_at(block, at);
  return cut != nullptr ? std::min(cut->begin, at) : at;
}

std::uint32_t end_of_passage(const AnalyzedBlock& block, const LayoutEdit& edit) {
  const std::u32string_view text = block.text();
  bool may_cross_space = edit.kind == EditKind::wrap;
  std::uint32_t at = edit.end;
  for (; at < text.size() && at - edit.end < kContextChars; ++at) {
    if (!is_context(text[at]) && !(text[at] == U' ' && std::exchange(may_cross_space, false)))
      return at;
  }
  const Morpheme* cut = morpheme_at(block, at - 1);
  return cut != nullptr && cut->begin < at ? cut->end : at;
}

bool is_unknown(const Morpheme* morpheme) {
  return morpheme != nullptr && morpheme->origin == Origin::unknown;
}

/// True if the words at `edit` are others than in `block`, and believable.
bool mends(const AnalyzedBlock& block, const RepairedPassage& passage, const LayoutEdit& edit) {
  if (edit.kind == EditKind::spacing || edit.kind == EditKind::laughter) return true;
  const auto at = static_cast<std::uint32_t>(std::ranges::lower_bound(passage.origins, edit.begin) -
                                             passage.origins.begin());
  if (edit.kind == EditKind::cute) {
    const auto& morphemes = passage.block.morphemes;
    const auto next = std::ranges::upper_bound(morphemes, at, {}, &Morpheme::begin);
    return next != morphemes.begin() && next[-1].word_class == WordClass::ending &&
           std::ranges::find(morphemes, Origin::unknown, &Morpheme::origin) == morphemes.end();
  }
  const Morpheme* left = morpheme_at(passage.block, at - 1);
  const Morpheme* right = morpheme_at(passage.block, at);
  const Morpheme* old_left = morpheme_at(block, edit.begin - 1);
  const Morpheme* old_right = morpheme_at(block, edit.end);
  if (left == nullptr || old_left == nullptr) return false;
  if (is_unknown(left) || is_unknown(right))
    return left == right && (is_unknown(old_left) || is_unknown(old_right));
  const auto differs = [&](const Morpheme* now, const Morpheme* before) {
    return now != nullptr && before != nullptr &&
           (passage.origins[now->begin] != before->begin ||
            now->end - now->begin != before->end - before->begin ||
            now->word_class != before->word_class);
  };
  // Brackets part the nouns of a compound even where they leave them whole.
  const bool joins_nouns =
      edit.kind == EditKind::gloss && right != nullptr && is_noun(right->word_class);
  return left == right || joins_nouns || differs(left, old_left) ||
         (edit.kind != EditKind::gloss && differs(right, old_right));
}

/// Lower for the likelier of two spellings of one passage.
std::size_t roughness_of(const RepairedPassage& passage) {
  const std::vector<Morpheme>& morphemes = passage.block.morphemes;
  return morphemes.size() + static_cast<std::size_t>(
                                std::ranges::count(morphemes, Origin::unknown, &Morpheme::origin));
}

}  // namespace

/// Many nouns end in ㅇ, so only a word that the dictionary lacks is suspected.
void LayoutRepairer::add_cute_endings(const AnalyzedBlock& block) {
  const std::u32string_view text = block.text();
  const std::size_t count = edits_.size();
  for (const Morpheme& morpheme : block.morphemes) {
    if (morpheme.origin != Origin::unknown) continue;
    const char32_t open = without_chat_final(text[morpheme.end - 1], U'ㅇ');
    if (open != 0 && (morpheme.end == text.size() || !is_syllable(text[morpheme.end])))
      edits_.push_back({morpheme.end - 1, morpheme.end, EditKind::cute, open});
  }
  if (edits_.size() > count) std::ranges::sort(edits_, {}, &LayoutEdit::begin);
}

/// Fills `passage`, whose `begin` and `end` are set. False if the guess mends nothing.
bool LayoutRepairer::analyze(const AnalyzedBlock& block, std::span<const LayoutEdit> edits,
                             Guess guess, RepairedPassage& passage) {
  passage.bytes.clear();
  passage.origins.clear();
  std::uint32_t at = passage.begin;
  const auto put = [&](char32_t c) {
    append_utf8(passage.bytes, c);
    passage.origins.push_back(at);
  };
  for (const LayoutEdit& edit : edits) {
    for (; at < edit.begin; ++at) put(block.text()[at]);
    const char32_t c = guess == Guess::vowels && edit.vowel != 0 ? edit.vowel : edit.replacement;
    if (c != 0) put(c);
    at = edit.end;
  }
  for (; at < passage.end; ++at) put(block.text()[at]);
  passage.block = segmenter_->analyze({passage.bytes}, std::move(passage.block));
  // Letters that have met may have composed, which would leave `origins` wrong.
  return passage.block.text().size() == passage.origins.size() &&
         std::ranges::any_of(edits,
                             [&](const LayoutEdit& edit) { return mends(block, passage, edit); });
}

void LayoutRepairer::repair(const AnalyzedBlock& block,
                            const std::function<void(const RepairedPassage&)>& visit) {
  edits_.clear();
  find_layout_edits(block.text(), segmenter_->options().normalize, edits_);
  add_cute_endings(block);
  for (auto first = edits_.begin(), last = first; first != edits_.end(); first = last) {
    first_.begin = with_vowels_.begin = start_of_passage(block, *first);
    std::uint32_t end = end_of_passage(block, *last++);
    while (last != edits_.end() && start_of_passage(block, *last) < end)
      end = std::max(end, end_of_passage(block, *last++));
    first_.end = with_vowels_.end = end;

    const std::span<const LayoutEdit> edits(first, last);
    const bool first_mends = analyze(block, edits, Guess::first, first_);
    const bool vowels_mend =
        std::ranges::any_of(edits, [](const LayoutEdit& edit) { return edit.vowel != 0; }) &&
        analyze(block, edits, Guess::vowels, with_vowels_);
    if (vowels_mend && (!first_mends || roughness_of(with_vowels_) <= roughness_of(first_))) {
      visit(with_vowels_);
    } else if (first_mends) {
      visit(first_);
    }
  }
}

std::string LayoutRepairer::repaired_text_of(const AnalyzedBlock& block) {
  std::string text;
  std::uint32_t done = 0;
  repair(block, [&](const RepairedPassage& passage) {
    if (passage.begin < done) return;
    text += to_utf8(block.text().substr(done, passage.begin - done)) + passage.bytes;
    done = passage.end;
  });
  return done == 0 ? text : text + to_utf8(block.text().substr(done));
}

}  // namespace hanwa
