// The weights of connections beside particular words.
#include "korean/word_connections.h"

namespace hanwa::dicts {

using namespace korean;

std::string_view family_of(TagId tag) {
  constexpr auto kFamilies =
      std::to_array<std::pair<TagSet, std::string_view>>({{tags("NNG", "NNP"), "NN"},
                                                          {tags("VV", "VA", "VX"), "V"},
                                                          {tags("XSV", "XSA"), "XS"},
                                                          {tags("EC", "EF"), "E"},
                                                          {kParticles, "J"}});
  for (const auto& [family, name] : kFamilies) {
    if (contains(family, tag)) return name;
  }
  return kTagNames[tag];
}

std::uint16_t WordConnections::Names::add(std::string_view name) {
  const std::uint16_t number =
      numbers_.try_emplace(std::string(name), numbers_.size() + 1).first->second;
  for (std::size_t tag = 0; tag < families_.size(); ++tag) {
    if (family_of(static_cast<TagId>(tag)) == name) families_[tag] = number;
  }
  return number;
}

Neighbour WordConnections::Names::neighbour(const std::string& base, TagId tag) const {
  const auto found = numbers_.find(base + '/' + std::string(family_of(tag)));
  return {tag, found == numbers_.end() ? std::uint16_t{0} : found->second};
}

void WordConnections::set(bool is_spaced, std::string_view left, std::string_view right,
                          int weight) {
  const auto item_at = [](auto& items, std::size_t index) -> auto& {
    items.resize(std::max(items.size(), index + 1));
    return items[index];
  };
  item_at(item_at(weights_[is_spaced ? 1 : 0], lefts_.add(left)), rights_.add(right)) = weight;
}

int WordConnections::between(bool is_spaced, Neighbour left, Neighbour right) const {
  const std::vector<std::vector<int>>& rows = weights_[is_spaced ? 1 : 0];
  const auto weight_at = [&](std::size_t row, std::size_t column) {
    return row < rows.size() && column < rows[row].size() ? rows[row][column] : 0;
  };
  return weight_at(left.word, rights_.of_family(right.tag)) +
         weight_at(lefts_.of_family(left.tag), right.word) + weight_at(left.word, right.word);
}

}  // namespace hanwa::dicts
