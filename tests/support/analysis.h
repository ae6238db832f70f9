// Analyses and errors as short strings, so that tests read as tables.
#pragma once

#include <gmock/gmock.h>
#include <hanwa/analyzer.h>

#include <functional>
#include <string>
#include <vector>

namespace hanwa::test {

/// An input and what is expected of it.
using Cases = std::vector<std::pair<std::string, std::string>>;

void expect_each(const Cases& cases,
                 const std::function<std::string(const std::string&)>& result_of);

/// The base forms, between spaces; a compound's parts follow it in brackets.
std::string bases_of(const std::string& text, const Options& options = {});

/// Each term as `position:term@start-end`; a term with no position has none. Bigrams are left out.
std::string terms_of(const std::string& text, const Options& options = {});

/// The message of the `Error` that `action` throws.
std::string error_of(const std::function<void()>& action);

using ::testing::HasSubstr;
using ::testing::Not;

}  // namespace hanwa::test
