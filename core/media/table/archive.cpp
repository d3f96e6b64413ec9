#include "core/media/table/archive.h"

#include "core/support/errors.h"
#include "core/support/limits.h"

#include <zip.h>

namespace inlay {

Archive::Archive(QByteArray bytes, QString file)
    : bytes_(std::move(bytes)), file_(std::move(file)), zip_(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    if (source != nullptr)
        zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!zip_) {
        zip_source_free(source);
        throw InputError(file_, "it cannot be read as an .xlsx workbook, because it is damaged or cut off");
    }
}

QByteArray Archive::read(const QString& entry, std::uint64_t mostBytes) {
    zip_stat_t about;
    if (zip_stat(zip_.get(), entry.toUtf8().constData(), ZIP_FL_NOCASE, &about) != 0)
        return {};
    const std::uint64_t size = std::min<std::uint64_t>(about.size, mostBytes);
    if (size > limits::fileBytes - unpacked_)
        throw InputError(
            file_, QString("unpacked, it is larger than the limit of %1 MB").arg(limits::fileBytes >> 20));
    unpacked_ += size;

    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> stream(
        zip_fopen_index(zip_.get(), about.index, 0), zip_fclose);
    QByteArray bytes(static_cast<qsizetype>(size), Qt::Uninitialized);
    char beyond = 0;
    // The checksum is only compared once a read has hit the end.
    if (!stream || zip_fread(stream.get(), bytes.data(), size) != bytes.size() ||
        (size == about.size && zip_fread(stream.get(), &beyond, 1) != 0))
        throw InputError(file_, QString("its part \"%1\" is damaged or locked").arg(entry));
    return bytes;
}

} // namespace inlay
