#include "ui/features/text/format_bar.h"

#include "ui/canvas/canvas.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include "ui/shell/style_choices.h"
#include "ui/widgets/buttons.h"
#include "ui/widgets/popover.h"
#include <QBoxLayout>
#include <QLineEdit>
#include <QPointer>
#include <QToolButton>

namespace inlay::ui {
namespace {

class FormatBar : public QFrame {
public:
    FormatBar(Canvas& canvas, Typist& typist)
        : QFrame(&canvas), canvas_(canvas), typist_(&typist), row_(new QHBoxLayout(this)) {
        setObjectName("formatBar");
        setCursor(Qt::ArrowCursor);
        setAttribute(Qt::WA_NoMousePropagation);
        row_->setContentsMargins(3, 3, 3, 3);
        row_->setSpacing(0);
        addEmphasis("bold", tr("Bold (Ctrl+B)"), Typist::Emphasis::Bold);
        addEmphasis("italic", tr("Italic (Ctrl+I)"), Typist::Emphasis::Italic);
        addEmphasis("underline", tr("Underline (Ctrl+U)"), Typist::Emphasis::Underline);
        add("text-color", tr("Colour of the selection"), [this] { chooseColor(); });
        add("smaller", tr("Smaller (Ctrl+<)"), [this] { typist_->enlarge(1 / Typist::sizeStep); });
        add("larger", tr("Larger (Ctrl+>)"), [this] { typist_->enlarge(Typist::sizeStep); });
        add("link", tr("Link (Ctrl+K)"), [this] { askForLink(); });
        add("list-bullets", tr("Bullets"), [this] { toggleList(typist_->textCursor(), false); });
        add("list-numbers", tr("Numbers"), [this] { toggleList(typist_->textCursor(), true); });
        adjustSize();

        connect(&typist, &Typist::linkAskedFor, this, &FormatBar::askForLink);
        connect(&typist, &QObject::destroyed, this, &QObject::deleteLater);
        connect(&typist, &QTextEdit::currentCharFormatChanged, this, &FormatBar::follow);
        connect(&typist, &QTextEdit::selectionChanged, this, &FormatBar::follow);
        connect(&canvas, &Canvas::viewportChanged, this, &FormatBar::follow);
        connect(&canvas, &Canvas::modeChanged, this, &FormatBar::follow);
        connect(&canvas.session(), &Session::frameChanged, this, &FormatBar::follow);
        follow();
    }

private:
    bool isAtWork() const { return typist_ && Typist::on(canvas_) == typist_; }

    QToolButton* add(const QString& iconName, const QString& text, const std::function<void()>& act) {
        QToolButton* button = makeIconButton(iconName, text);
        button->setFocusPolicy(Qt::NoFocus);
        button->setIconSize({18, 18});
        connect(button, &QToolButton::clicked, this, [this, act] {
            if (isAtWork())
                act();
            follow();
        });
        row_->addWidget(button);
        return button;
    }

    void addEmphasis(const QString& iconName, const QString& text, Typist::Emphasis emphasis) {
        QToolButton* button = add(iconName, text, [this, emphasis] { typist_->toggle(emphasis); });
        button->setCheckable(true);
        toggles_.emplace_back(button, emphasis);
    }

    void chooseColor() {
        const Session& session = canvas_.session();
        const QJsonValue before = typist_->look().raw(field::color);
        QString shown =
            before.toString(styledFieldsOf(session, *session.node(typist_->id())).get(field::color).name());
        const auto paint = [typist = typist_](const QJsonValue& color) {
            if (typist)
                typist->restyle([&](Properties& look) { look.setRaw(field::color, color); });
        };
        openColorPicker({[shown] { return shown; }, paint, [] {}, [paint, before] { paint(before); }},
                        swatchesOf(session.document()), this);
    }

    void askForLink() {
        auto* popover = new Popover(this);
        auto* address = new QLineEdit(typist_->look().get(field::link));
        address->setAccessibleName(tr("Link address"));
        address->setPlaceholderText(tr("https://… or an email address"));
        address->setMinimumWidth(260);
        connect(address, &QLineEdit::returnPressed, this, [this, popover, address] {
            if (isAtWork())
                typist_->setLink(address->text());
            popover->close();
        });
        (new QHBoxLayout(popover))->addWidget(address);
        address->setFocus();
        popover->open();
    }

    void follow() {
        constexpr int gap = 8;
        const Region* region = isAtWork() ? canvas_.session().region(typist_->id()) : nullptr;
        setVisible(region != nullptr);
        if (!region)
            return;
        for (const auto& [button, emphasis] : toggles_)
            button->setChecked(typist_->has(emphasis));
        const QRect text = canvas_.viewport().toView(bounds(region->pose)).toRect();
        const int above = text.top() - gap - height();
        move(std::clamp(text.left(), 0, std::max(0, canvas_.width() - width())),
             std::clamp(above >= 0 ? above : text.bottom() + gap, 0,
                        std::max(0, canvas_.height() - height())));
    }

    Canvas& canvas_;
    QPointer<Typist> typist_;
    QHBoxLayout* row_;
    std::vector<std::pair<QToolButton*, Typist::Emphasis>> toggles_;
};

} // namespace

void showFormatBar(Canvas& canvas, Typist& typist) {
    new FormatBar(canvas, typist);
}

} // namespace inlay::ui
