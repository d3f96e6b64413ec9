#include "core/support/zip_file.h"

#include "core/support/errors.h"
#include "core/support/file_io.h"
#include "core/support/limits.h"
#include "core/support/releaser.h"

#include <QFileInfo>

#include <zip.h>

#include <cerrno>

namespace inlay {
namespace {

/// What libzip writes an archive to.
struct ZipTarget {
    QIODevice& file;
    zip_error_t error{};
};

zip_int64_t serveTarget(void* state, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    auto& [file, error] = *static_cast<ZipTarget*>(state);
    const auto failed = [&error = error](int code, int systemCode) {
        zip_error_set(&error, code, systemCode);
        return zip_int64_t{-1};
    };
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_WRITABLE;
    case ZIP_SOURCE_STAT:
        // This is how libzip learns that the archive is new.
        return failed(ZIP_ER_READ, ENOENT);
    case ZIP_SOURCE_ERROR:
        return zip_error_to_data(&error, data, length);
    case ZIP_SOURCE_WRITE:
        return file.write(static_cast<const char*>(data), static_cast<qint64>(length)) ==
                       static_cast<qint64>(length)
                   ? static_cast<zip_int64_t>(length)
                   : failed(ZIP_ER_WRITE, errno);
    case ZIP_SOURCE_TELL_WRITE:
        return file.pos();
    case ZIP_SOURCE_SEEK_WRITE: {
        const zip_int64_t position =
            zip_source_seek_compute_offset(file.pos(), file.size(), data, length, &error);
        return position >= 0 && file.seek(position) ? 0 : failed(ZIP_ER_SEEK, errno);
    }
    default:
        return 0;
    }
}

[[noreturn]] void failWith(zip_error_t* error) {
    const int code = zip_error_code_system(error);
    throw WriteFailure(code != 0 ? qt_error_string(code) : QString::fromUtf8(zip_error_strerror(error)));
}

} // namespace

void writeZip(QIODevice& file, std::span<const ZipEntry> entries) {
    // The earliest date that a zip can hold, in any time zone.
    constexpr std::tm earliest{.tm_mday = 2, .tm_year = 80};
    ZipTarget target{file};
    zip_error_t error{};
    std::unique_ptr<zip_source_t, Releaser<zip_source_free>> source(
        zip_source_function_create(serveTarget, &target, &error));
    std::unique_ptr<zip_t, Releaser<zip_discard>> archive(
        source ? zip_open_from_source(source.get(), ZIP_CREATE, &error) : nullptr);
    if (!archive)
        failWith(&error);
    std::ignore = source.release(); // the archive owns it now

    std::tm date = earliest;
    const std::time_t time = std::mktime(&date);
    for (const auto& [name, bytes] : entries) {
        zip_source_t* content = zip_source_buffer(archive.get(), bytes.constData(), bytes.size(), 0);
        const zip_int64_t index =
            zip_file_add(archive.get(), name.toUtf8().constData(), content, ZIP_FL_ENC_UTF_8);
        if (index < 0) {
            zip_source_free(content);
            failWith(zip_get_error(archive.get()));
        }
        zip_set_file_compression(archive.get(), index, ZIP_CM_STORE, 0);
        zip_file_set_mtime(archive.get(), index, time, 0);
    }
    if (zip_close(archive.get()) != 0)
        failWith(zip_get_error(archive.get()));
    std::ignore = archive.release(); // closing has freed it
}

bool isZipFile(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(4) == "PK\3\4";
}

ZipReader::ZipReader(QString path, std::int64_t mostBytes)
    : path_(std::move(path)),
      zip_(zip_open(QFile::encodeName(path_).constData(), ZIP_RDONLY, nullptr), zip_discard),
      bytesLeft_(std::min<std::int64_t>(mostBytes, limits::fileBytes + 2 * QFileInfo(path_).size())) {
    if (!zip_)
        throw InputError(path_, "the zip file is damaged or cut off");
}

bool ZipReader::has(const QString& entry) const {
    return zip_name_locate(zip_.get(), entry.toUtf8().constData(), 0) >= 0;
}

QByteArray ZipReader::read(const QString& entry) {
    zip_stat_t status;
    if (zip_stat(zip_.get(), entry.toUtf8().constData(), 0, &status) != 0)
        throw InputError(path_, QString("the zip file lacks \"%1\"").arg(entry));
    if (status.size > static_cast<zip_uint64_t>(std::min(bytesLeft_, limits::fileBytes)))
        throw InputError(path_, QString("\"%1\" unpacks to more than the limit").arg(entry));
    const auto size = static_cast<qsizetype>(status.size);
    bytesLeft_ -= size;

    const std::unique_ptr<zip_file_t, Releaser<zip_fclose>> file(
        zip_fopen_index(zip_.get(), status.index, 0));
    // Reading past the end is what makes libzip compare the checksum.
    QByteArray bytes(size + 1, Qt::Uninitialized);
    if (!file || zip_fread(file.get(), bytes.data(), bytes.size()) != size ||
        zip_fread(file.get(), bytes.data() + size, 1) != 0)
        throw InputError(path_, QString("\"%1\" is damaged in the zip file").arg(entry));
    bytes.chop(1);
    return bytes;
}

} // namespace inlay
