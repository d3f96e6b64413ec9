#include "core/document/document_file.h"

#include "core/document/embedded.h"
#include "core/document/fields/page.h"
#include "core/document/format.h"
#include "core/support/errors.h"
#include "core/support/json.h"
#include "core/support/zip_file.h"

#include <QDir>

#include <QUuid>

namespace inlay {
namespace {

constexpr int firstZippedFormat = 2;

constexpr auto documentEntry = "document.json";

/// With "linksOnly", only those that are all there is of their files.
FileCopies copiesToSave(const Document& document) {
    FileCopies copies = document.copies;
    if (document.settings.get(field::linksOnly)) {
        copies.removeIf([&](const auto& copy) {
            return !isEmbedded(copy.key()) && QFileInfo(QDir(document.folder), copy.key()).isFile();
        });
    }
    return copies;
}

std::optional<QString> asText(const QByteArray& bytes) {
    if (bytes.contains('\0'))
        return std::nullopt;
    QString text = QString::fromUtf8(bytes);
    return text.toUtf8() == bytes ? std::optional(std::move(text)) : std::nullopt;
}

std::int64_t base64SizeOf(const QByteArray& bytes) {
    return (bytes.size() + 2) / 3 * 4;
}

/// Nothing if it would be larger than `mostBytes`.
std::optional<OutputFile> jsonFile(const Document& document, const QString& path, std::int64_t mostBytes) {
    std::int64_t size = 0;
    for (const QByteArray& copy : document.copies)
        size += copy.size();
    if (size > mostBytes)
        return std::nullopt;

    // A marker stands for each binary copy until the file is written.
    const QByteArray marker = QUuid::createUuid().toByteArray(QUuid::Id128);
    QByteArrayList binaries;
    size = 0;
    const QByteArray json = serializeDocument(document, path, [&](const QString&, const QByteArray& bytes) {
        if (const std::optional<QString> text = asText(bytes))
            return QJsonObject{{"text", *text}};
        size += base64SizeOf(binaries.emplace_back(bytes));
        return QJsonObject{{"base64", QString::fromLatin1(marker + QByteArray::number(binaries.size() - 1))}};
    });
    if (size + json.size() > mostBytes)
        return std::nullopt;
    const auto write = [json, marker, binaries](QIODevice& file) {
        qsizetype done = 0;
        for (qsizetype at = json.indexOf(marker); at >= 0; at = json.indexOf(marker, done)) {
            writeAll(file, json.sliced(done, at - done));
            at += marker.size();
            done = json.indexOf('"', at);
            writeAll(file, binaries[json.sliced(at, done - at).toInt()].toBase64());
        }
        writeAll(file, json.sliced(done));
    };
    return OutputFile{path, {}, write};
}

OutputFile zipFile(const Document& document, const QString& path) {
    std::vector<ZipEntry> entries(1);
    std::int64_t size = 0;
    const auto keep = [&](const QString& link, const QByteArray& bytes) {
        const QString name =
            QString("copies/%1-%2").arg(entries.size()).arg(link.section('/', -1).section(':', -1));
        entries.push_back({name, bytes});
        size += bytes.size();
        return QJsonObject{{"entry", name}};
    };
    const QByteArray json = serializeDocument(document, path, keep, firstZippedFormat);
    if (size + json.size() > limits::documentBytes || json.size() > limits::fileBytes) {
        throw InputError(
            path, QString("with the copies of its sources it would pass the limit of %1 GB; save links only")
                      .arg(limits::documentBytes >> 30));
    }
    entries.front() = {documentEntry, json};
    return {path, {}, [entries = std::move(entries)](QIODevice& file) { writeZip(file, entries); }};
}

} // namespace

Document loadDocument(const QString& path) {
    if (!isZipFile(path))
        return parseDocument(parseJsonObject(readFile(path), path), path);
    ZipReader zip(path, limits::documentBytes);
    return parseDocument(parseJsonObject(zip.read(documentEntry), path), path,
                         [&zip](const QString& entry) { return zip.read(entry); });
}

OutputFile documentFile(const Document& document, const QString& path, const SaveOptions& options) {
    Document saved = document;
    saved.copies = copiesToSave(document);
    std::optional<OutputFile> json = jsonFile(saved, path, options.mostJsonBytes);
    return json ? std::move(*json) : zipFile(saved, path);
}

void saveDocument(const Document& document, const QString& path, const SaveOptions& options) {
    const OutputFile file = documentFile(document, path, options);
    writeAtomically({&file, 1});
}

} // namespace inlay
