#include "ui/features/library/artwork_dialog.h"

#include "core/support/errors.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/labels.h"
#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListView>
#include <QPainter>
#include <QPixmapCache>
#include <QPushButton>
#include <QSvgRenderer>

namespace inlay::ui {
namespace {

constexpr int thumbnailSide = 40;

/// Draws a thumbnail only when it comes into view.
class ArtworkList : public QAbstractListModel {
public:
    ArtworkList(std::shared_ptr<const ArtLibrary> library, QWidget* view)
        : QAbstractListModel(view), library_(std::move(library)), view_(view) {}

    const Artwork& at(int row) const { return *found_.at(row); }

    void search(const QString& words, std::optional<Artwork::Kind> kind) {
        beginResetModel();
        found_ = library_->search(words);
        std::erase_if(found_, [kind](const Artwork* artwork) { return kind && artwork->kind != kind; });
        endResetModel();
    }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(found_.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::DecorationRole)
            return thumbnailOf(at(index.row()));
        return role == Qt::ToolTipRole || role == Qt::AccessibleTextRole ? at(index.row()).name : QVariant();
    }

private:
    QPixmap thumbnailOf(const Artwork& artwork) const {
        const QString ink = themeColor(role::text).name();
        const double ratio = view_->devicePixelRatioF();
        const QString key = QString("artwork %1 %2 %3 %4")
                                .arg(artwork.key, ink)
                                .arg(static_cast<int>(artwork.kind))
                                .arg(ratio);
        QPixmap thumbnail;
        if (QPixmapCache::find(key, &thumbnail))
            return thumbnail;
        thumbnail = QPixmap(QSize(thumbnailSide, thumbnailSide) * ratio);
        thumbnail.fill(Qt::transparent);
        try {
            QPainter painter(&thumbnail);
            QSvgRenderer(library_->svgOf(artwork).replace("currentColor", ink.toLatin1())).render(&painter);
        } catch (const InputError&) {
            return {}; // and choosing it says why
        }
        thumbnail.setDevicePixelRatio(ratio);
        QPixmapCache::insert(key, thumbnail);
        return thumbnail;
    }

    std::shared_ptr<const ArtLibrary> library_;
    QWidget* view_;
    std::vector<const Artwork*> found_;
};

class ArtworkDialog : public QDialog {
public:
    ArtworkDialog(std::shared_ptr<const ArtLibrary> library, QWidget& parent,
                  std::function<void(const Artwork&)> chosen)
        : QDialog(&parent), words_(new QLineEdit), grid_(new QListView),
          list_(new ArtworkList(std::move(library), grid_)), note_(makeLabel({}, "muted")) {
        setObjectName("artwork");
        setWindowTitle(tr("Icons and Illustrations"));
        setAttribute(Qt::WA_DeleteOnClose);
        resize(620, 520);
        words_->setAccessibleName(tr("Search the library"));
        words_->setPlaceholderText(tr("Search, such as bee, house or water"));
        grid_->setAccessibleName(tr("Artwork"));
        grid_->setModel(list_);
        grid_->setViewMode(QListView::IconMode);
        grid_->setMovement(QListView::Static);
        grid_->setResizeMode(QListView::Adjust);
        grid_->setUniformItemSizes(true);
        grid_->setIconSize({thumbnailSide, thumbnailSide});
        grid_->setSpacing(8);

        const Control kinds = dropDownControl(
            {[this] { return kind_; }, [this](int kind) { kind_ = kind; }, [this] { search(); }},
            {{tr("Everything")}, {tr("Outline icons")}, {tr("Solid icons")}, {tr("Illustrations")}});
        kinds.widget->setAccessibleName(tr("Kind"));
        kinds.widget->setMinimumWidth(130);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Ok)->setText(tr("Choose"));
        auto* column = new QVBoxLayout(this);
        column->addWidget(sideBySide(words_, 1, kinds.widget, 0));
        column->addWidget(grid_, 1);
        column->addWidget(sideBySide(note_, 1, buttons, 0));

        connect(words_, &QLineEdit::textChanged, this, &ArtworkDialog::search);
        connect(grid_->selectionModel(), &QItemSelectionModel::currentChanged, this,
                &ArtworkDialog::describe);
        connect(grid_, &QListView::doubleClicked, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(this, &QDialog::accepted, this, [this, chosen = std::move(chosen)] {
            if (grid_->currentIndex().isValid())
                chosen(list_->at(grid_->currentIndex().row()));
        });
        search();
        words_->setFocus();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Down ? grid_->setFocus() : QDialog::keyPressEvent(event);
    }

private:
    void search() {
        list_->search(words_->text(),
                      kind_ == 0 ? std::nullopt : std::optional(static_cast<Artwork::Kind>(kind_ - 1)));
        grid_->setCurrentIndex(list_->index(0));
        describe();
    }

    void describe() {
        const QModelIndex current = grid_->currentIndex();
        if (!current.isValid()) {
            note_->setText(tr("Nothing matches. The names are in English."));
            return;
        }
        const Artwork& artwork = list_->at(current.row());
        const QString terms = artwork.kind == Artwork::Kind::Illustration ? tr("Credit Twemoji, CC BY 4.0")
                                                                          : tr("Tabler Icons, MIT licence");
        note_->setText(tr("%L1 found · %2 · %3").arg(list_->rowCount()).arg(artwork.name.left(30), terms));
    }

    QLineEdit* words_;
    QListView* grid_;
    ArtworkList* list_;
    QLabel* note_;
    int kind_ = 0;
};

} // namespace

void chooseArtwork(std::shared_ptr<const ArtLibrary> library, QWidget& parent,
                   std::function<void(const Artwork&)> chosen) {
    (new ArtworkDialog(std::move(library), parent, std::move(chosen)))->open();
}

} // namespace inlay::ui
