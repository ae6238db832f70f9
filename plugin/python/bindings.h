// The parts of the Python module, and what they share.
#pragma once

#include <hanwa/analyzer.h>
#include <hanwa/config.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include <mutex>
#include <variant>

namespace hanwa::python {

namespace py = pybind11;

void bind_analyzer(py::module_& module);
void bind_collection(py::module_& module);
void bind_search(py::module_& module);

/// `Options`, or a preset's name or a file's path.
using Config = std::variant<Options, std::filesystem::path>;
Options options_of(const Config& config);

Language language_named(const std::string& code);

/// Python counts characters where hanwa counts bytes.
class CharOffsets {
 public:
  explicit CharOffsets(std::string_view text);

  std::size_t operator()(std::size_t byte_offset) const { return by_byte_.at(byte_offset); }

 private:
  std::vector<std::size_t> by_byte_;
};

/// An object for one thread at a time, which Python's threads may nonetheless share.
template <class T>
class Guarded {
 public:
  explicit Guarded(const Config& config) : object_(options_of(config)) {}
  Guarded(std::in_place_t /*tag*/, T object) : object_(std::move(object)) {}

  /// Calls `use(object)` with the GIL held.
  template <class Use>
  auto hold(Use&& use) {
    std::unique_lock lock(mutex_, std::try_to_lock);
    if (!lock.owns_lock()) {
      const py::gil_scoped_release release;  // Whoever has the object may need it to finish.
      lock.lock();
    }
    return use(object_);
  }

  /// As `hold`, but other threads run meanwhile.
  template <class Use>
  auto analyse(Use&& use) {
    return hold([&](T& object) {
      std::optional<py::gil_scoped_release> release;
      if (!calls_python) release.emplace();
      return use(object);
    });
  }

  /// The object has a callback that may be written in Python. Xapian's bindings then need the GIL.
  bool calls_python = false;

 private:
  T object_;
  std::recursive_mutex mutex_;
};

/// A method of `T` as a method of `Guarded<T>`.
template <class T, class Result, class... Arguments>
auto held(Result (T::*method)(Arguments...)) {
  return [method](Guarded<T>& self, Arguments... arguments) {
    return self.hold([&](T& object) { return (object.*method)(arguments...); });
  };
}

template <class T, class Result>
auto held(Result (T::*method)() const) {
  return [method](Guarded<T>& self) {
    return self.hold([&](T& object) { return (object.*method)(); });
  };
}

/// The class for `Guarded<T>`, with what all four have.
template <class T>
py::class_<Guarded<T>> guarded_class(py::module_& module, const char* name) {
  return py::class_<Guarded<T>>(module, name)
      .def(py::init<const Config&>(), py::arg("config") = "default")
      .def(
          "set_language",
          [](Guarded<T>& self, const std::string& code) {
            self.hold([&](T& object) { object.set_language(language_named(code)); });
          },
          py::arg("language"));
}

/// For each position, its candidates as text and confidence.
using CandidatePairs = std::vector<std::vector<std::pair<std::string, double>>>;
CandidateText candidates_of(const CandidatePairs& pairs);

}  // namespace hanwa::python
