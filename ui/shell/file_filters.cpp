#include "ui/shell/file_filters.h"

#include "core/media/picture.h"
#include "core/media/table/table.h"

#include <QObject>

namespace inlay::ui {
namespace {

QString filterOf(const QString& name, const QStringList& endings, const QStringList& more = {}) {
    return name + " (*." + (endings + more).join(" *.") + ')';
}

} // namespace

QString pictureFilter() {
    return filterOf(QObject::tr("Pictures"), pictureEndings());
}

QString elementFilter() {
    return filterOf(QObject::tr("Pictures and charts"), pictureEndings(), {"json"});
}

QString openableFilter() {
    return filterOf(QObject::tr("Documents, pictures, charts and tables"), pictureEndings() + tableEndings(),
                    {"json", "inlay"});
}

QString tableFilter() {
    return filterOf(QObject::tr("Tables"), tableEndings());
}

QString dataFilter() {
    return filterOf(QObject::tr("Tables and trees"), tableEndings(), {"json"});
}

} // namespace inlay::ui
