#include "core/media/hierarchy/from_json.h"

#include "core/support/errors.h"
#include "core/support/json.h"

#include <QJsonArray>

#include <deque>

namespace inlay {
namespace {

class TreeReader {
public:
    TreeReader(QString valueKey, const QString& file)
        : valueKey_(std::move(valueKey)), file_(file), builder_(file) {}

    Hierarchy read(const QJsonObject& root) && {
        if (root.contains(u"children"))
            readNode(root, 0);
        else
            readChild(root, 0, 1);
        return std::move(builder_).finish();
    }

private:
    InputError fault(const QString& cause) const {
        return {file_, (path_.isEmpty() ? "the root" : '"' + path_.join('/') + '"') + ' ' + cause};
    }

    void readChild(const QJsonValue& json, std::uint32_t parent, int number) {
        if (!json.isObject())
            throw fault("has a child that is not an object");
        const QString name = json[u"name"].toVariant().toString().trimmed();
        path_ << (name.isEmpty() ? QString::number(number) : name);
        readNode(json.toObject(), builder_.child(parent, names_.emplace_back(path_.back().toStdString())));
        path_.pop_back();
    }

    void readNode(const QJsonObject& json, std::uint32_t node) {
        const QJsonValue children = json[u"children"];
        if (!children.isArray() && !children.isUndefined() && !children.isNull())
            throw fault("has \"children\" that are not a list");
        int number = 0;
        for (const auto& child : children.toArray())
            readChild(child, node, ++number);
        if (number == 0 && (!children.isArray() || json.contains(valueKey_)))
            builder_.addAmount(node, amountOf(json[valueKey_]));
    }

    double amountOf(const QJsonValue& value) const {
        constexpr double largest = 1e300;
        if (value.isUndefined())
            throw fault(QString("has neither \"children\" nor \"%1\"").arg(valueKey_));
        bool isNumber = value.isDouble();
        const double amount = value.isString() ? value.toString().toDouble(&isNumber) : value.toDouble();
        if (!isNumber || !(amount >= 0 && amount <= largest))
            throw fault(QString("has the %1 %2, which cannot be a size")
                            .arg(valueKey_, QString::fromUtf8(compactJson(value)).left(60)));
        return amount;
    }

    QString valueKey_;
    QString file_;
    std::deque<std::string> names_;
    QStringList path_;
    HierarchyBuilder builder_;
};

} // namespace

bool looksLikeHierarchy(const QJsonObject& json) {
    if (!json[u"children"].isArray() || json.contains(u"flow") || json.contains(u"layout"))
        return false;
    QJsonValue leaf = json;
    while (leaf[u"children"][0].isObject())
        leaf = leaf[u"children"][0];
    return leaf[u"name"].isString() && !leaf[u"value"].isUndefined();
}

Hierarchy hierarchyFromJson(const QJsonObject& root, const QString& valueKey, const QString& file) {
    return TreeReader(valueKey, file).read(root);
}

} // namespace inlay
