#include "knowledgebase/model/Protocol.h"

#include "knowledgebase/model/Files.h"
#include "knowledgebase/model/MouthSites.h"
#include "knowledgebase/model/Text.h"

namespace medview {

QString Translations::in(const QString &language) const
{
    return byLanguage.isEmpty() ? QString()
                                : byLanguage.value(language, byLanguage.value("en", byLanguage.first()));
}

QList<ListedValue> Field::listed() const
{
    return kind == Kind::Site ? values + mouth::sites() : values;
}

Protocol Protocol::oralMedicine()
{
    return shipped().first();
}

const QList<Protocol> &Protocol::shipped()
{
    static const QList<Protocol> protocols{fromJson(readResource("protocols/oral-medicine.json")),
                                           fromJson(readResource("protocols/knee.json"))};
    return protocols;
}

const Field *Protocol::field(QStringView attribute) const
{
    for (const Section &section : sections) {
        for (const Field &candidate : section.fields) {
            if (sameText(candidate.name, attribute))
                return &candidate;
        }
    }
    return nullptr;
}

bool isDenial(QStringView value)
{
    return sameText(value, u"Nej") || sameText(value, u"No");
}

} // namespace medview
