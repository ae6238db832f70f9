// Passes the objects of Xapian's own Python module to C++ and back.
//
// That module and this one share one libxapian, so its objects are used where they are, and a
// document that hanwa indexes into is the one that Python holds.
#pragma once

#include <pybind11/pybind11.h>
#include <xapian.h>

#include <concepts>

namespace hanwa::python {

template <class T>
inline constexpr const char* kXapianName = nullptr;
template <>
inline constexpr const char* kXapianName<Xapian::Database> = "Database";
template <>
inline constexpr const char* kXapianName<Xapian::WritableDatabase> = "WritableDatabase";
template <>
inline constexpr const char* kXapianName<Xapian::Document> = "Document";
template <>
inline constexpr const char* kXapianName<Xapian::Query> = "Query";
template <>
inline constexpr const char* kXapianName<Xapian::Stem> = "Stem";
template <>
inline constexpr const char* kXapianName<Xapian::Stopper> = "Stopper";
template <>
inline constexpr const char* kXapianName<Xapian::FieldProcessor> = "FieldProcessor";
template <>
inline constexpr const char* kXapianName<Xapian::RangeProcessor> = "RangeProcessor";

/// Throws `ImportError` if the module is missing, or wraps another release of Xapian.
inline pybind11::module_ xapian_module() {
  pybind11::module_ module = pybind11::module_::import("xapian");
  const auto version = module.attr("version_string")().cast<std::string>();
  if (version != Xapian::version_string()) {
    throw pybind11::import_error("the xapian module uses Xapian " + version + ", but hanwa uses " +
                                 Xapian::version_string() + "; build both against one library");
  }
  return module;
}

}  // namespace hanwa::python

template <class T>
requires(hanwa::python::kXapianName<T> != nullptr) class pybind11::detail::type_caster<T> {
 public:
  static constexpr auto name = const_name("xapian object");
  template <class Wanted>
  using cast_op_type = detail::cast_op_type<Wanted>;

  bool load(handle object, bool /*convert*/) {
    if (std::same_as<T, Xapian::Stopper> && object.is_none()) return true;
    if (!isinstance(object, python_type()) || !hasattr(object, "this")) return false;
    pointer_ = pointer_in(object);
    return pointer_ != nullptr;
  }

  static handle cast(const T& value, return_value_policy /*policy*/, handle /*parent*/) {
    object result = python_type()();
    *pointer_in(result) = value;
    return result.release();
  }

  operator T*() { return pointer_; }
  operator T&() { return *pointer_; }

 private:
  static object python_type() {
    return hanwa::python::xapian_module().attr(hanwa::python::kXapianName<T>);
  }

  /// SWIG keeps the address of the C++ object in the attribute `this`.
  static T* pointer_in(handle object) {
    return static_cast<T*>(PyLong_AsVoidPtr(int_(object.attr("this")).ptr()));
  }

  T* pointer_ = nullptr;
};
