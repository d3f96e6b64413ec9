#pragma once

#include <QAbstractItemModel>

namespace inlay::ui {

class Session;

/// The session's tree of groups, under one row for the page. Editing a row renames its node.
class LayerModel : public QAbstractItemModel {
public:
    /// All that is shown of a node.
    struct Row {
        QString id;
        int parent; ///< among all rows, like `children`
        int place;  ///< among its siblings
        QString label;
        QString icon;
        bool hidden;
        bool locked;
        bool pinned;
        bool faint; ///< it is hidden, or lies in a group that is
        std::vector<int> children;

        bool operator==(const Row&) const = default;
    };

    explicit LayerModel(Session& session);

    const std::vector<Row>& rows() const { return rows_; }
    const Row& rowAt(const QModelIndex& index) const { return rows_.at(index.internalId()); }
    /// Invalid if there is no such node.
    QModelIndex indexOf(const QString& id) const;

    QModelIndex index(int row, int column, const QModelIndex& parent) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& /*parent*/) const override { return 1; }
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void follow();
    QModelIndex indexOfRow(int row) const;

    Session& session_;
    std::vector<Row> rows_; ///< parents first
    QHash<QString, int> rowsById_;
};

} // namespace inlay::ui
