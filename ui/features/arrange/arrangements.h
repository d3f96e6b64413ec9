#pragma once

#include "ui/session/session.h"
#include "ui/worker/background.h"

#include <QImage>

namespace inlay::ui {

/// The other ways to arrange a group that fills its box, each laid out and drawn in the background. The list
/// stays as it is while the designer goes from one to the next.
class Arrangements : public QObject {
    Q_OBJECT
public:
    struct Offer {
        Node group;
        LayoutResults results; ///< empty, like the picture, until it is laid out
        QImage picture;
    };

    /// The session's own, which outlives the inspector's forms.
    static Arrangements& of(Session& session);

    /// Looks for offers, unless those that there are still apply. `side` is in device pixels.
    void follow(const QString& groupId, int side);
    /// The first is the designer's own.
    const std::vector<Offer>& offers() const { return offers_; }
    /// Which offer the document shows, or -1.
    int chosen() const;
    void choose(std::size_t index);

Q_SIGNALS:
    void changed();

private:
    explicit Arrangements(Session& session);

    void draw(std::size_t index, const Document& document);

    Session& session_;
    QString groupId_;
    Size size_;
    Properties page_;
    int side_ = 0;
    std::vector<Offer> offers_;
    Background worker_;
};

} // namespace inlay::ui
