#include "ui/features/files/draft.h"

#include "core/document/format.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"
#include "core/support/json.h"

#include <QCryptographicHash>
#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace inlay::ui {
namespace {

QDir draftFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/drafts"};
}

Draft::Origin readOrigin(const QString& file) {
    try {
        const QJsonObject json = parseJsonObject(readFile(file), file);
        return {json["name"].toString(QObject::tr("Untitled")), json["path"].toString(),
                json["folder"].toString(), json["stamp"].toString()};
    } catch (const InputError&) {
        return {QObject::tr("Untitled")};
    }
}

} // namespace

std::shared_ptr<Draft> Draft::create() {
    return std::make_shared<Draft>(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128)));
}

std::vector<std::shared_ptr<Draft>> Draft::findAbandoned() {
    std::vector<std::shared_ptr<Draft>> drafts;
    for (const QFileInfo& file : draftFolder().entryInfoList({"*.inlay"}, QDir::Files, QDir::Time)) {
        auto draft = std::make_shared<Draft>(file.dir().filePath(file.completeBaseName()));
        if (!draft->lock_.tryLock())
            continue;
        draft->origin_ = readOrigin(draft->originFile());
        draft->time_ = file.lastModified();
        drafts.push_back(std::move(draft));
    }
    return drafts;
}

Draft::Draft(const QString& stem) : stem_(stem), lock_(stem + ".lock") {
    // A lock is stale when its process is gone, and never by its age.
    lock_.setStaleLockTime(0);
}

Draft::~Draft() {
    if (discarded_) {
        QFile::remove(documentFile());
        QFile::remove(originFile());
        QDir(copiesFolder()).removeRecursively();
    }
}

QString Draft::keepCopy(const QString& link, const QByteArray& bytes) {
    auto& [known, name] = kept_[link];
    if (name.isEmpty() || !(known.isSharedWith(bytes) || known == bytes))
        name = QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex());
    known = bytes;
    if (const QString file = QDir(copiesFolder()).filePath(name); !QFileInfo::exists(file)) {
        QDir().mkpath(copiesFolder());
        writeAtomically(std::array{OutputFile{file, bytes}});
    }
    return name;
}

void Draft::write(const Document& document, const QString& name, const QString& path, const QString& stamp) {
    const QString folder = QFileInfo(stem_).path();
    if (!lock_.isLocked() && !(QDir().mkpath(folder) && lock_.tryLock()))
        throw InputError(folder, "cannot be written");
    QSet<QString> used;
    const QByteArray json = serializeDocument(
        document, placeFor(document.folder), [&](const QString& link, const QByteArray& bytes) {
            return QJsonObject{{"entry", *used.insert(keepCopy(link, bytes))}};
        });
    const QJsonObject origin{{"name", name}, {"path", path}, {"folder", document.folder}, {"stamp", stamp}};
    writeAtomically(
        std::array{OutputFile{originFile(), compactJson(origin)}, OutputFile{documentFile(), json}});

    kept_.removeIf([&](const auto& copy) { return !document.copies.contains(copy.key()); });
    for (const QFileInfo& copy : QDir(copiesFolder()).entryInfoList(QDir::Files)) {
        if (!used.contains(copy.fileName()))
            QFile::remove(copy.filePath());
    }
}

Document Draft::read() const {
    const auto readCopy = [this](const QString& name) {
        return readFile(QDir(copiesFolder()).filePath(QFileInfo(name).fileName()));
    };
    Document document = parseDocument(parseJsonObject(readFile(documentFile()), documentFile()),
                                      placeFor(origin_.folder), readCopy);
    document.folder = origin_.folder;
    return document;
}

/// A draft is written as if it lay with the document, where relative links lead to the same files.
QString Draft::placeFor(const QString& folder) const {
    return folder.isEmpty() ? documentFile() : QDir(folder).filePath(QFileInfo(documentFile()).fileName());
}

} // namespace inlay::ui
