// The second split of Japanese nouns, for which IPADIC lists no parts.
#include "japanese/compound_splitter.h"

#include "text/numerals.h"
#include "text/script.h"

namespace hanwa::japanese {
namespace {

/// Added for each part, so that few long parts beat many short ones.
constexpr int kPartCost = 4000;
constexpr int kUnknownPartCost = 30000;
constexpr std::size_t kLongestCompound = 40;

bool is_all_katakana(std::u32string_view text) { return std::ranges::all_of(text, is_katakana); }

std::size_t numeral_count(std::u32string_view noun) {
  return static_cast<std::size_t>(std::ranges::find_if_not(noun, is_numeral) - noun.begin());
}

class Splitter {
 public:
  Splitter(std::u32string_view noun, std::uint16_t tag, Origin origin, const Table<Tag>& tags)
      : noun_(noun),
        size_(static_cast<std::uint32_t>(noun.size())),
        tag_(tag),
        is_unknown_(origin == Origin::unknown),
        tags_(&tags),
        best_(noun.size() + 1) {
    best_[0].cost = 0;
  }

  /// 三月 and 一つ, so that they match 3月 and 1つ.
  std::vector<CompoundPart> as_count(std::span<const CompoundPart> candidates) const {
    const auto length = static_cast<std::uint32_t>(numeral_count(noun_));
    const auto number = std::ranges::find_if(candidates, [&](const CompoundPart& candidate) {
      return (*tags_)[candidate.tag].word_class == WordClass::number;
    });
    if (length == 0 || number == candidates.end() || class_of(tag_) != WordClass::common_noun)
      return {};
    for (const CompoundPart& counter : candidates) {
      if (counter.begin != length || counter.end != size_) continue;
      if (noun_.substr(length) == U"月" || (*tags_)[counter.tag].name.ends_with("助数詞")) {
        return {{0, length, 0, number->tag}, counter};
      }
    }
    return {};
  }

  std::vector<CompoundPart> cheapest_cover(std::span<const CompoundPart> candidates) {
    for (CompoundPart part : candidates) {
      // A dash after katakana has been read as a long vowel: アメリカ-カナダ.
      const bool is_convincing = convinces(part);
      if (part.end < size_ && noun_[part.end] == kLongVowel && part.end - part.begin >= 3)
        ++part.end;
      if (!is_convincing || part.end - part.begin == size_) continue;
      // An unknown name may stand before or after a long known word: ミュラオンシステム.
      const bool is_anchor =
          is_unknown_ && part.end - part.begin >= 4 && class_of(part.tag) == WordClass::common_noun;
      if (is_anchor && part.begin >= 3) relax({0, part.begin, kUnknownPartCost, tag_});
      relax(part);
      if (is_anchor && size_ - part.end >= 3 &&
          !is_one_of(noun_[part.end], U"ァィゥェォャュョッンー")) {
        relax({part.end, size_, kUnknownPartCost, tag_});
      }
    }
    std::vector<CompoundPart> parts;
    if (best_[size_].cost == kImpossible) return parts;
    for (std::uint32_t end = size_; end > 0; end = best_[end].last.begin)
      parts.push_back(best_[end].last);
    std::ranges::reverse(parts);
    return parts;
  }

 private:
  struct Cover {
    int cost = kImpossible;
    CompoundPart last{};
  };

  WordClass class_of(std::uint16_t tag) const { return (*tags_)[tag].word_class; }

  bool convinces(const CompoundPart& part) const {
    const std::u32string_view text = noun_.substr(part.begin, part.end - part.begin);
    const WordClass word_class = class_of(part.tag);
    const bool is_name = class_of(tag_) == WordClass::proper_noun;
    if (text.size() == 1) {
      if (!is_han(text[0]) || size_ < 3) return false;
      if (word_class == WordClass::prefix) return part.begin == 0 && !is_name;
      return word_class == WordClass::suffix && part.begin >= 2;
    }
    if (!is_noun(word_class) || std::ranges::all_of(text, is_hiragana)) return false;
    if (!is_all_katakana(text) || !is_all_katakana(noun_)) return true;
    // Loanwords are full of chance fragments, above all short ones and names.
    if (word_class == WordClass::proper_noun) return text.size() >= (is_unknown_ ? 3 : 4);
    const bool is_head = part.end == size_ && size_ >= (is_unknown_ ? 5 : 6);
    return text.size() >= 3 || is_head || (is_unknown_ && part.begin == 0 && size_ >= 6);
  }

  void relax(const CompoundPart& part) {
    if (best_[part.begin].cost == kImpossible) return;
    const int cost = best_[part.begin].cost + part.cost + kPartCost;
    if (cost < best_[part.end].cost) best_[part.end] = {cost, part};
  }

  std::u32string_view noun_;
  std::uint32_t size_;
  std::uint16_t tag_;
  bool is_unknown_;
  const Table<Tag>* tags_;
  std::vector<Cover> best_;
};

}  // namespace

bool may_be_compound(std::u32string_view noun, const Tag& tag, Origin origin) {
  const bool is_name = tag.word_class == WordClass::proper_noun;
  if (noun.size() < 2 || noun.size() > kLongestCompound) return false;
  if (is_all_katakana(noun)) {
    const bool is_listed_name = origin != Origin::unknown && is_name &&
                                !tag.name.ends_with("組織") && !tag.name.ends_with("固有名詞,一般");
    return noun.size() >= 5 && !is_listed_name &&
           (origin == Origin::unknown || is_noun(tag.word_class));
  }
  if (origin == Origin::unknown) return false;
  if (is_name) return noun.size() >= 4 && tag.name.find("人名") == std::string::npos;
  return tag.word_class == WordClass::common_noun && (noun.size() >= 3 || is_numeral(noun[0]));
}

std::vector<CompoundPart> split_compound(std::u32string_view noun, std::uint16_t tag, Origin origin,
                                         std::span<const CompoundPart> candidates,
                                         const Table<Tag>& tags) {
  Splitter splitter(noun, tag, origin, tags);
  std::vector<CompoundPart> parts = splitter.as_count(candidates);
  return parts.empty() ? splitter.cheapest_cover(candidates) : parts;
}

}  // namespace hanwa::japanese
