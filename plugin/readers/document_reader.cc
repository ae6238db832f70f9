// Reads office files, PDF and mail through the reader programs, and others through converters.
#include "readers/document_reader.h"

#include <algorithm>
#include <cstring>
#include <optional>
#include <utility>

#include "database/dates.h"
#include "database/input_limits.h"
#include "io/html_charset.h"
#include "language_judge.h"
#include "lexicon/catalog.h"
#include "readers/child_process.h"
#include "readers/document_formats.h"
#include "readers/page.h"
#include "readers/reader_protocol.h"
#include "readers/temporary_file.h"
#include "text/fields.h"

namespace hanwa {
namespace {

constexpr std::chrono::seconds kReaderTimeLimit{60};
constexpr int kMaxAttachmentDepth = 8;
constexpr std::string_view kGzipSignature = "\x1F\x8B";

bool is_mail(InputFormat format) {
  return format == InputFormat::eml || format == InputFormat::mbox;
}

/// The programs lie in `libexec/hanwa`, under the prefix that has the dictionaries in
/// `share/hanwa`.
std::vector<std::string> reader_command(InputFormat format) {
  std::string name = "mail";
  if (format == InputFormat::office) name = "office";
  if (format == InputFormat::hwp) name = "hwp";
  if (format == InputFormat::pdf) name = "pdf";
  const std::filesystem::path data = installed_path(Language::korean).parent_path();
  const std::filesystem::path program =
      data.parent_path().parent_path() / "libexec/hanwa" / ("read-" + name);
  if (std::error_code ignored; !exists(program, ignored)) {
    throw Error("this hanwa was installed without its reader for " + name + " files, " +
                program.string());
  }
  if (format == InputFormat::mbox) return {program.string(), "mbox"};
  return {program.string()};
}

/// A document as its frames come in.
struct ReadDocument {
  void add_text(std::string_view text) {
    if (trim(text).empty()) return;
    if (!page.text.empty()) page.text += "\n\n";
    page.text += trim(text);
  }

  void add_page(const Page& part) {
    add_text(part.text);
    if (!part.fault.empty()) faults.push_back(part.fault);
  }

  std::vector<std::string>& values(const std::string& name) {
    const auto field = std::ranges::find(page.fields, name, &PageField::name);
    if (field != page.fields.end()) return field->values;
    page.fields.push_back({name, {}});
    return page.fields.back().values;
  }

  void add_value(const std::string& name, std::string_view value) {
    if (!trim(value).empty()) values(name).emplace_back(trim(value));
  }

  /// Programs differ in what they put between them.
  void add_keywords(std::string list) {
    for (const std::string_view separator : {";", "、", "，", "；"}) {
      for (std::size_t at = 0; (at = list.find(separator, at)) != std::string::npos;)
        list.replace(at, separator.size(), separator.size(), ',');
    }
    for (const std::string_view word : split(list, ',')) add_value("keywords", word);
  }

  Page page;
  std::vector<std::string> faults;
  std::optional<std::string> refusal;
  std::string attachment_name;
};

class DocumentReader {
 public:
  using Receiver = std::function<void(ReadDocument)>;

  DocumentReader(std::span<const Converter> converters, std::string encoding,
                 const DocumentSink& sink)
      : converters_(converters), encoding_(std::move(encoding)), sink_(&sink) {}

  /// `path` is a regular file. A failure becomes a last document with a refusal.
  void read(const std::string& path, InputFormat format, int depth, const Receiver& receive) try {
    if (format == InputFormat::converted) return receive(converted(path));
    if (!is_document_format(format)) return receive(plain(path, format));
    // An HWPX file may be named .hwp, and an encrypted .docx is an OLE file, as HWP is.
    if (!is_mail(format)) {
      const std::optional<InputFormat> actual = document_format_in(start_of_file(path));
      if (actual && !is_mail(*actual)) format = *actual;
    }
    ChildProcess program(reader_command(format), path, kReaderTimeLimit, sink_->on_wait);
    while (std::optional<ReadDocument> document = next_document(program, depth)) {
      if (!document->refusal && document->page.text.empty() && !is_mail(format)) {
        document->refusal = document->faults.empty()
                                ? "the file has no text; if it is a scan, put it through OCR"
                                : document->faults[0];
      }
      receive(std::move(*document));
      if (format != InputFormat::mbox) return;
      program.restart_clock();
    }
    if (format != InputFormat::mbox) throw Error("its reader gave no answer");
  } catch (const Error& error) {
    const char* const rest = format == InputFormat::mbox ? "; no later message was read" : "";
    receive({.refusal = error.what() + std::string(rest)});
  }

 private:
  std::optional<ReadDocument> next_document(ChildProcess& program, int depth) {
    ReadDocument document;
    for (bool is_first = true;; is_first = false) {
      const std::string head = program.read(sizeof(FrameHeader));
      if (head.empty() && is_first) return std::nullopt;
      if (head.size() < sizeof(FrameHeader)) throw Error("its reader stopped half-way");
      FrameHeader header{};
      std::memcpy(&header, head.data(), sizeof(header));
      check_record_size(document.page.text.size() + header.byte_count);
      take(header.kind, program.read(header.byte_count), depth, document);
      if (header.kind == FrameKind::end || header.kind == FrameKind::refusal) return document;
    }
  }

  void take(FrameKind kind, const std::string& bytes, int depth, ReadDocument& document) {
    switch (kind) {
      case FrameKind::title:
        document.page.title = bytes;
        return;
      case FrameKind::author:
        return document.add_value("author", bytes);
      case FrameKind::date:
        if (read_date(bytes)) document.values("date") = {bytes};
        return;
      case FrameKind::keywords:
        return document.add_keywords(bytes);
      case FrameKind::recipient:
        return document.add_value("to", bytes);
      case FrameKind::text:
        return document.add_text(bytes);
      case FrameKind::html:
        return document.add_page(page_of_html(bytes));
      case FrameKind::attachment_name:
        document.attachment_name = bytes;
        return document.add_text(bytes);
      case FrameKind::attachment:
        return attach(bytes, depth + 1, document);
      case FrameKind::passed_over:
        return sink_->pass_over(bytes);
      case FrameKind::fault:
        return document.faults.push_back(bytes);
      case FrameKind::refusal:
        document.refusal = bytes;
        return;
      case FrameKind::end:
        return;
    }
    throw Error("its reader belongs to another version of hanwa");
  }

  /// The name is the sender's word, so it never becomes part of a path.
  void attach(const std::string& bytes, int depth, ReadDocument& message) {
    const std::string name = std::exchange(message.attachment_name, {});
    const Converter* const converter = converter_for(name, converters_);
    std::optional<InputFormat> format = format_of(name);
    if (!format && !std::filesystem::path(name).has_extension()) format = document_format_in(bytes);
    if (bytes.starts_with(kGzipSignature)) format.reset();
    if (converter != nullptr) format = InputFormat::converted;
    if (!format) return sink_->pass_over(kind_of_file(name) + " attached");

    const std::string lead = "the attachment \"" + name + "\": ";
    if (depth > kMaxAttachmentDepth)
      return message.faults.push_back(lead + "it is nested deeper than the limit of 8 files");
    const TemporaryFile file(converter != nullptr ? converter->extension : "");
    file.append(bytes);
    const auto add_fault = [&](std::string fault) {
      if (fault.starts_with(file.path() + ": ")) fault.erase(0, file.path().size() + 2);
      message.faults.push_back(lead + fault);
    };
    read(file.path(), *format, depth, [&](const ReadDocument& part) {
      if (part.refusal) return add_fault(*part.refusal);
      check_record_size(message.page.text.size() + part.page.text.size());
      message.add_text(part.page.title);
      message.add_text(part.page.text);
      for (const std::string& fault : part.faults) add_fault(fault);
    });
  }

  /// An attached table or list of records is only text, as it belongs to its message.
  ReadDocument plain(const std::string& path, InputFormat format) const {
    TextInput input(path, encoding_);
    if (format == InputFormat::html) input.heed_declaration();
    ReadDocument document;
    input.on_fault([&](std::size_t line, const std::string& fault) {
      document.faults.push_back("line " + std::to_string(line) + ": " + fault);
    });
    const std::string text = input.read_all();
    document.add_page(format == InputFormat::html ? page_of_html(text) : Page{.text = text});
    return document;
  }

  ReadDocument converted(const std::string& path) const {
    const Converter& converter = *converter_for(path, converters_);
    if (converter.command.empty()) throw Error("its converter has no command");
    std::vector<std::string> command = converter.command;
    // An absolute path cannot be taken for an option.
    std::ranges::replace(command, std::string("{}"), std::filesystem::absolute(path).string());
    const std::string output =
        ChildProcess(command, path, converter.time_limit, sink_->on_wait).read(kMaxRecordBytes + 1);
    if (output.size() > kMaxRecordBytes)
      throw Error(command[0] + " was stopped at its output limit of 128 MiB");

    const std::string name = "the output of " + command[0];
    const std::string text = decode_file(output, encoding_, name, make_language_judge());
    if (text.find('\0') != std::string::npos) throw Error(name + " is binary, not text");
    const Page page = starts_as_page(text) ? page_of_html(text) : Page{.text = text};
    ReadDocument document{.page = {.title = page.title}};
    document.add_page(page);
    if (document.page.text.empty()) throw Error(name + " has no text");
    return document;
  }

  std::span<const Converter> converters_;
  std::string encoding_;
  const DocumentSink* sink_;
};

}  // namespace

void read_documents(const std::string& path, InputFormat format,
                    std::span<const Converter> converters, const std::string& encoding,
                    const DocumentSink& sink) {
  // Readers seek in their input, so a pipe or a gzipped file is copied.
  std::optional<TemporaryFile> copy;
  const std::string start = start_of_file(path);
  if (format != InputFormat::converted && (start.empty() || start.starts_with(kGzipSignature))) {
    ByteInput input(path);
    copy.emplace();
    for (auto piece = input.read(); !piece.empty(); piece = input.read()) copy->append(piece);
  }
  std::size_t number = 0;
  DocumentReader(converters, encoding, sink)
      .read(copy ? copy->path() : path, format, 0, [&](ReadDocument document) {
        if (format == InputFormat::mbox) ++number;
        if (document.refusal) return sink.fault(number, *document.refusal);
        sink.add(number, record_of_page(document.page), std::move(document.faults));
      });
}

}  // namespace hanwa
