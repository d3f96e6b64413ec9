#pragma once

#include "core/media/sources.h"

#include <exception>
#include <functional>
#include <memory>
#include <typeinfo>

namespace inlay {

/// Keeps what is slow to make (drawings, inks, tables) from one composition to the next. Thread-safe.
class Cache {
public:
    /// The value under `key`, or else `make(sources)`. It is made again when a file that `make` read has
    /// changed. An InputError is kept and rethrown in the same way, so that a bad file is tried only once;
    /// a PassingError is not.
    template <class T, class Make>
    std::shared_ptr<const T> get(const QByteArray& key, Sources& sources, const Make& make) {
        const auto erased = [&](Sources& own) -> Value { return std::shared_ptr<const T>(make(own)); };
        return std::static_pointer_cast<const T>(lookUp(typeid(T).name() + key, sources, erased));
    }

    /// Call once for each composition. It drops what the last few have not used.
    void age();

private:
    using Value = std::shared_ptr<const void>;
    struct Entry {
        Value value;
        std::exception_ptr failure;
        QMap<QString, QByteArray> digests; ///< of the files read, by link
        QSet<QString> rejected;
        int lastUsed = 0;
    };

    Value lookUp(const QByteArray& key, Sources& sources, const std::function<Value(Sources&)>& make);

    std::mutex mutex_;
    QHash<QByteArray, Entry> entries_;
    int round_ = 0;
};

} // namespace inlay
