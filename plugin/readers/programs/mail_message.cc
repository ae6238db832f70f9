// One message of mail: its headers, its text and its attachments.
#include "readers/programs/mail_message.h"

#include <gmime/gmime.h>

#include <memory>
#include <string>

#include "database/input_limits.h"
#include "io/html_charset.h"
#include "readers/file_signatures.h"
#include "readers/programs/mail_text.h"
#include "readers/programs/reader_program.h"
#include "text/fields.h"

namespace hanwa {
namespace {

constexpr int kMaxMimeDepth = 100;

template <class T>
std::unique_ptr<T, void (*)(void*)> owned(T* object) {
  return {object, g_object_unref};
}

std::string_view or_empty(const char* text) { return text != nullptr ? text : ""; }

bool is_type(GMimeObject* part, const char* type, const char* subtype) {
  return g_mime_content_type_is_type(g_mime_object_get_content_type(part), type, subtype) != FALSE;
}

std::string_view parameter_of(GMimeObject* part, const char* name) {
  return or_empty(part != nullptr ? g_mime_object_get_content_type_parameter(part, name) : nullptr);
}

std::string_view raw_header(GMimeObject* object, const char* name) {
  GMimeHeader* const header =
      g_mime_header_list_get_header(g_mime_object_get_header_list(object), name);
  return or_empty(header != nullptr ? g_mime_header_get_raw_value(header) : nullptr);
}

std::string header_of(GMimeMessage* message, const char* name) {
  return decode_mail_header(raw_header(GMIME_OBJECT(message), name),
                            parameter_of(g_mime_message_get_mime_part(message), "charset"));
}

/// GMime reads the parameter, after its encoded words and raw bytes have become UTF-8.
std::string file_name_of(GMimeObject* part) {
  const auto decoded = [&](const char* name) {
    return decode_mail_header(raw_header(part, name), "");
  };
  const auto disposition =
      owned(g_mime_content_disposition_parse(nullptr, decoded("Content-Disposition").c_str()));
  if (const char* name = g_mime_content_disposition_get_parameter(disposition.get(), "filename"))
    return name;
  const auto type = owned(g_mime_content_type_parse(nullptr, decoded("Content-Type").c_str()));
  return std::string(or_empty(g_mime_content_type_get_parameter(type.get(), "name")));
}

std::string content_of(GMimePart* part) {
  GMimeDataWrapper* const content = g_mime_part_get_content(part);
  if (content == nullptr) return {};
  const auto stream = owned(g_mime_stream_mem_new());
  g_mime_data_wrapper_write_to_stream(content, stream.get());
  const GByteArray* const bytes = g_mime_stream_mem_get_byte_array(GMIME_STREAM_MEM(stream.get()));
  return {bytes->data, bytes->data + bytes->len};
}

/// With `delsp=yes` (RFC 3676), a space and a line end mark a wrap that may be inside a word.
std::string unwrapped(std::string_view text, GMimeObject* part) {
  const bool deletes_space = g_ascii_strcasecmp(parameter_of(part, "delsp").data(), "yes") == 0;
  std::string whole;
  for (const std::string_view line : split_lines(text)) {
    whole += line;
    if (deletes_space && line.ends_with(' ') && line != "-- ") {
      whole.pop_back();
    } else {
      whole += '\n';
    }
  }
  return whole;
}

void write_leaf(GMimeObject* part) {
  for (const char* signature : {"pgp-signature", "pkcs7-signature", "x-pkcs7-signature"}) {
    if (is_type(part, "application", signature)) return;
  }
  if (is_type(part, "application", "pkcs7-mime") || is_type(part, "application", "x-pkcs7-mime"))
    return write_frame(FrameKind::fault, "the text is encrypted or wrapped by S/MIME");
  const std::string name = file_name_of(part);
  const std::string bytes = content_of(GMIME_PART(part));
  if (bytes.size() > kMaxRecordBytes) {
    return write_frame(FrameKind::fault,
                       "the attachment \"" + name + "\" is larger than the limit of 128 MiB");
  }
  write_frame(FrameKind::attachment_name, name);
  // Some programs call any attachment text. So one with a name goes by that, unless it has a
  // charset and is no binary file.
  const std::string_view label = parameter_of(part, "charset");
  const bool is_html = is_type(part, "text", "html");
  const bool is_text = is_type(part, "text", "*") || is_type(part, "message", "delivery-status");
  const bool is_binary = bytes.starts_with(kPdfSignature) || bytes.starts_with(kZipSignature) ||
                         bytes.starts_with(kOleSignature);
  if (!is_text || (!name.empty() && (label.empty() || is_binary)))
    return write_frame(FrameKind::attachment, bytes);
  const std::string text = decode_mail_text(
      bytes, is_html && label.empty() ? charset_declared_in(bytes) : std::string(label));
  if (is_html) return write_frame(FrameKind::html, text);
  if (text.starts_with("-----BEGIN PGP MESSAGE-----"))
    return write_frame(FrameKind::fault, "the text is encrypted");
  write_frame(FrameKind::text, unwrapped(text, part));
}

/// Some programs put attachments among the versions of the text.
bool is_attachment(GMimeObject* part) {
  return GMIME_IS_MESSAGE_PART(part) || (GMIME_IS_PART(part) && !file_name_of(part).empty());
}

/// Alternatives come plainest first, and the plain one may only ask for a better mail program.
GMimeObject* richest_alternative(GMimeMultipart* parts) {
  for (int index = g_mime_multipart_get_count(parts) - 1; index > 0; --index) {
    GMimeObject* const part = g_mime_multipart_get_part(parts, index);
    if (is_attachment(part)) continue;
    if (is_type(part, "multipart", "*") || is_type(part, "text", "html")) return part;
  }
  return g_mime_multipart_get_part(parts, 0);
}

void write_part(GMimeObject* part, int depth) {
  if (part == nullptr) return;
  if (depth > kMaxMimeDepth)
    return write_frame(FrameKind::fault, "a part is nested deeper than the limit of 100 levels");
  if (is_type(part, "multipart", "encrypted"))
    return write_frame(FrameKind::fault, "the text is encrypted");
  if (GMIME_IS_MESSAGE_PART(part)) {
    GMimeMessage* const message = g_mime_message_part_get_message(GMIME_MESSAGE_PART(part));
    if (message == nullptr) return;
    for (const char* name : {"From", "Subject"})
      write_frame(FrameKind::text, header_of(message, name));
    return write_part(g_mime_message_get_mime_part(message), depth + 1);
  }
  if (!GMIME_IS_MULTIPART(part)) return write_leaf(part);

  GMimeMultipart* const parts = GMIME_MULTIPART(part);
  const int count = g_mime_multipart_get_count(parts);
  if (count == 0) return write_frame(FrameKind::fault, "the text is damaged: no part is marked");
  const GMimeObject* const chosen =
      is_type(part, "multipart", "alternative") ? richest_alternative(parts) : nullptr;
  for (int index = 0; index < count; ++index) {
    GMimeObject* const child = g_mime_multipart_get_part(parts, index);
    if (chosen == nullptr || child == chosen || is_attachment(child)) write_part(child, depth + 1);
  }
}

}  // namespace

void read_message(std::string_view source) {
  const auto stream = owned(g_mime_stream_mem_new_with_buffer(source.data(), source.size()));
  const auto parser = owned(g_mime_parser_new_with_stream(stream.get()));
  const auto message = owned(g_mime_parser_construct_message(parser.get(), nullptr));
  if (!message || source.empty()) throw Error("the message is damaged: it has no headers");

  write_frame(FrameKind::title, header_of(message.get(), "Subject"));
  write_frame(FrameKind::author, header_of(message.get(), "From"));
  for (const char* name : {"To", "Cc"})
    write_frame(FrameKind::recipient, header_of(message.get(), name));
  if (GDateTime* const time = g_mime_message_get_date(message.get())) {
    const std::unique_ptr<char, void (*)(void*)> day(g_date_time_format(time, "%F"), g_free);
    write_frame(FrameKind::date, or_empty(day.get()));
  }
  write_part(g_mime_message_get_mime_part(message.get()), 0);
}

}  // namespace hanwa
