// Calls Xapian's own definition of a method that this library defines too.
#pragma once

#include <xapian.h>

#include <bit>
#include <cstddef>
#include <string>
#include <string_view>

namespace hanwa::preload {

/// How Xapian's methods take a string.
#if XAPIAN_AT_LEAST(2, 0, 0)
using Text = std::string_view;
#else
using Text = const std::string&;
#endif

/// The next function in the loader's order with the name of `own`, which this library exports.
void* next_definition_of(void* own);

/// True if `code` is part of this library or of Xapian's, and not of the program.
bool is_in_library(const void* code);

template <auto Method, class Object, class... Arguments>
// NOLINTNEXTLINE(readability-const-return-type): where Xapian declares one
decltype(auto) call_stock(Object& object, const Arguments&... arguments) {
  /// A pointer to a method that is not virtual, in the Itanium C++ ABI.
  struct MethodPointer {
    void* code;
    std::ptrdiff_t this_offset;
  };
  static const auto stock = std::bit_cast<decltype(Method)>(
      MethodPointer{next_definition_of(std::bit_cast<MethodPointer>(Method).code), 0});
  return (object.*stock)(arguments...);
}

/// Picks the overload of a method that takes these parameters.
template <class... Parameters, class Result, class Class>
constexpr auto overload(Result (Class::*method)(Parameters...)) {
  return method;
}

}  // namespace hanwa::preload
