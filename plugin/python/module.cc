// The Python module: its errors, its configuration and its entry point.
#include <xapian.h>

#include "bindings.h"
#include "keys.h"
#include "recorded_config.h"
#include "text/utf8.h"

namespace hanwa::python {
namespace {

/// Xapian's errors become the exceptions of its own module.
// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 sets the signature.
void translate_xapian_error(std::exception_ptr thrown) {
  if (!thrown || PyErr_Occurred() != nullptr) return;  // Then a callback has raised it.
  try {
    std::rethrow_exception(thrown);
  } catch (const Xapian::Error& error) {
    const py::object type = py::module_::import("xapian").attr(error.get_type());
    PyErr_SetObject(type.ptr(), type(py::bytes(error.get_msg())).ptr());
  }
}

void bind_errors(py::module_& module) {
  const py::handle base = py::register_exception<Error>(module, "Error");
  py::register_exception<DictionaryError>(module, "DictionaryError", base);
  py::register_exception<ConfigError>(module, "ConfigError", base);
  py::register_exception<DatabaseError>(module, "DatabaseError", base);
  py::register_exception<QueryError>(module, "QueryError", base);
  py::register_local_exception_translator(translate_xapian_error);
}

void bind_config(py::module_& module) {
  py::class_<Options>(module, "Options")
      .def("to_json", to_json)
      .def(py::pickle([](const Options& options) { return to_json(options); },
                      [](const std::string& json) { return config::parse_recorded_config(json); }))
      // Without this, the oldest two protocols of pickle would end the process.
      .def("__reduce_ex__",
           [](const py::object& self, int /*protocol*/) {
             return py::module_::import("builtins").attr("object").attr("__reduce_ex__")(self, 2);
           })
      .def(
          "__eq__", [](const Options& a, const Options& b) { return a == b; }, py::is_operator());
  module.def(
      "load_config",
      [](const std::filesystem::path& name, const std::string& encoding) {
        return load_config(name.string(), encoding);
      },
      py::arg("preset_or_path"), py::arg("encoding") = "");
  module.def("parse_config", parse_config, py::arg("json"), py::arg("folder") = ".");
}

}  // namespace

Options options_of(const Config& config) {
  const auto* const name = std::get_if<std::filesystem::path>(&config);
  return name != nullptr ? load_config(name->string()) : std::get<Options>(config);
}

Language language_named(const std::string& code) {
  for (const auto& [name, language] : config::kLanguageNames) {
    if (name == code) return language;
  }
  throw py::value_error("the language must be 'ko', 'ja' or 'auto', not '" + code + "'");
}

CharOffsets::CharOffsets(std::string_view text) : by_byte_(1) {
  for (const char byte : text)
    by_byte_.push_back(by_byte_.back() + (is_continuation_byte(byte) ? 0 : 1));
}

}  // namespace hanwa::python

PYBIND11_MODULE(_hanwa, module) {
  using namespace hanwa::python;
  module.attr("__version__") = HANWA_VERSION;
  bind_errors(module);
  bind_config(module);
  bind_analyzer(module);
  bind_search(module);
  bind_collection(module);
}
