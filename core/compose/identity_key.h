#pragma once

#include "core/geometry/pose.h"
#include "core/media/library.h"

namespace inlay {

/// Names a cached value by the very objects that it is made from, which the cache then keeps alive so that
/// their addresses stay theirs.
class IdentityKey {
public:
    void add(std::shared_ptr<const void> object, const Pose& pose) {
        append(object.get());
        for (const double number : {pose.box.x, pose.box.y, pose.box.w, pose.box.h, pose.rotation})
            add(number);
        objects_.push_back(std::move(object));
    }
    void add(double setting) { append(setting); }
    void add(const IdentityKey& other) {
        bytes_ += other.bytes_;
        objects_.insert(objects_.end(), other.objects_.begin(), other.objects_.end());
    }
    void add(const QString& text) {
        append(text.size());
        bytes_ += text.toUtf8();
    }

    /// The value under this key, or else `make()`.
    template <class Make>
    auto lookUp(MediaLibrary& media, const Make& make) const {
        using Entry = std::pair<decltype(make()), decltype(objects_)>;
        Sources none(media.files, {});
        return media.cache
            .get<Entry>(bytes_, none, [&](Sources&) { return std::make_shared<Entry>(make(), objects_); })
            ->first;
    }

private:
    template <class Value>
    void append(Value value) {
        bytes_.append(reinterpret_cast<const char*>(&value), sizeof(Value));
    }

    QByteArray bytes_;
    std::vector<std::shared_ptr<const void>> objects_;
};

} // namespace inlay
