#include "ui/widgets/font_picker.h"

#include "ui/widgets/popover.h"
#include <QApplication>
#include <QBoxLayout>
#include <QFontDatabase>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QRegularExpression>
#include <QSortFilterProxyModel>

namespace inlay::ui {
namespace {

constexpr int valueRole = Qt::UserRole;

/// There may be thousands of fonts, so each is loaded only when its row comes into view.
class FontList : public QAbstractListModel {
public:
    FontList(std::vector<NamedFont> named, QObject* parent)
        : QAbstractListModel(parent), fonts_(std::move(named)) {
        for (NamedFont& font : fonts_)
            font.name += ": " + font.family;
        for (const QString& family : fontFamilies())
            fonts_.push_back({family, family, family});
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(fonts_.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        constexpr int previewSize = 15;
        const NamedFont& font = fonts_.at(index.row());
        if (role != Qt::FontRole)
            return role == Qt::DisplayRole ? font.name : role == valueRole ? font.value : QVariant();
        // A font without Latin letters could not spell its name.
        QFont preview = QFontDatabase::writingSystems(font.family).contains(QFontDatabase::Latin)
                            ? QFont(font.family)
                            : QFont();
        preview.setPixelSize(previewSize);
        return preview;
    }

private:
    std::vector<NamedFont> fonts_;
};

class FontPicker : public Popover {
public:
    FontPicker(const Binding<QString>& font, std::vector<NamedFont> named, QWidget* opener)
        : Popover(opener), font_(font), list_(new QListView) {
        auto* found = new QSortFilterProxyModel(this);
        found->setSourceModel(new FontList(std::move(named), this));
        found->setFilterCaseSensitivity(Qt::CaseInsensitive);
        list_->setAccessibleName(tr("Fonts"));
        list_->setModel(found);
        list_->setUniformItemSizes(true);
        list_->setFocusPolicy(Qt::NoFocus);
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list_->setFixedSize(250, 330);
        list_->setCurrentIndex(
            found->match(found->index(0, 0), valueRole, font.get(), 1, Qt::MatchExactly).value(0));
        connect(list_, &QListView::clicked, this, &FontPicker::choose);

        auto* search = new QLineEdit;
        search->setAccessibleName(tr("Search fonts"));
        search->setPlaceholderText(tr("Search fonts"));
        connect(search, &QLineEdit::textChanged, this, [this, found](const QString& text) {
            found->setFilterFixedString(text.trimmed());
            list_->setCurrentIndex(found->index(0, 0));
        });
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(8, 8, 8, 8);
        column->addWidget(search);
        column->addWidget(list_);
        search->setFocus();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        list_->scrollTo(list_->currentIndex(), QListView::PositionAtCenter);
    }

    /// It gets the keys that the search field has no use for.
    void keyPressEvent(QKeyEvent* event) override {
        const int step = event->key() == Qt::Key_Down ? 1 : event->key() == Qt::Key_Up ? -1 : 0;
        const QModelIndex next = list_->model()->index(list_->currentIndex().row() + step, 0);
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            choose(next);
        else if (step != 0 && next.isValid())
            list_->setCurrentIndex(next);
        else
            Popover::keyPressEvent(event);
    }

private:
    void choose(const QModelIndex& index) {
        if (index.isValid())
            font_.commit(index.data(valueRole).toString());
        close();
    }

    Binding<QString> font_;
    QListView* list_;
};

} // namespace

QStringList fontFamilies() {
    // Qt adds the foundry to a family that has several, as in "C059 [UKWN]". No other program knows that
    // name.
    static const QRegularExpression foundry(R"( \[[^\]]*\]$)");
    QStringList families = QFontDatabase::families();
    families.removeIf(QFontDatabase::isPrivateFamily);
    families.replaceInStrings(foundry, {});
    // Qt's own names for whatever the system prefers.
    families.removeIf([](const QString& family) {
        return family == "Sans Serif" || family == "Serif" || family == "Monospace";
    });
    families.removeDuplicates();
    return families;
}

Control fontControl(const Binding<QString>& font, const std::function<std::vector<NamedFont>()>& named) {
    const auto fonts = [named] { return named ? named() : std::vector<NamedFont>(); };
    auto* button = new QPushButton;
    button->setProperty("kind", "menu");
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, button,
                     [=] { (new FontPicker(font, fonts(), button))->open(); });
    return {button, [=] {
                const std::vector<NamedFont> known = fonts();
                const auto found = std::ranges::find(known, font.get(), &NamedFont::value);
                button->setText(
                    QString(found != known.end() ? found->family : font.get()).replace('&', "&&"));
            }};
}

} // namespace inlay::ui
