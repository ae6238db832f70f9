// Reads a number or a sum of money as Korean and Japanese tables write it.
#pragma once

#include <optional>
#include <string_view>

namespace hanwa {

/// `text` must be in lower case and of normal width: -1.5e3, 1,200원, ¥1,200, 1만 2천 원, 三千円.
/// The currency is dropped. Nothing for what would be a guess, such as 1,5, 12%, (300) or ▲300.
std::optional<double> read_amount(std::string_view text);

}  // namespace hanwa
