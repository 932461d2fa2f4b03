package feynkrack.api;

import feynkrack.error.InputException;
import feynkrack.io.casefile.CaseFile;
import feynkrack.io.casefile.TomlText;
import feynkrack.material.KillingLaw;
import feynkrack.material.SuppliedLaw;
import feynkrack.spec.Case;
import feynkrack.spec.Material;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.zip.CRC32;

/** Puts a program's law into a case, under a name with a digest of its values, by which a resumption knows it again. */
record LawBinding(String name, CustomLaw law, boolean inSeries) {

    LawBinding {
        if (name.isBlank()) {
            throw new IllegalArgumentException("A law needs a name, by which its results tell what made them");
        }
    }

    CaseFile apply(CaseFile given) {
        if (!"feynkrack".equals(given.value("model.type"))) {
            throw new InputException(given.file() + ": the law \"" + name + "\" needs model.type = \"feynkrack\", since"
                    + " a phase field has no killing law.");
        }
        CaseFile named = given.with("model.law", "custom").withText("model.custom_law", name);
        Case spec = (named.value("mesh") == null ? named.withMesh(Path.of("")) : named).toCase();
        List<Material> damaging =
                spec.materials().stream().filter(Material::damages).toList();
        boolean hasEnergy = inSeries
                && damaging.stream()
                        .allMatch(material ->
                                value(named, material, "fracture_energy").isPresent());
        Map<String, KillingLaw> laws = new HashMap<>();
        long digest = 0;
        for (Material material : damaging) {
            double radius = spec.model().internalLength();
            OptionalDouble g0 = value(named, material, "g0");
            OptionalDouble energy = value(named, material, "fracture_energy");
            SuppliedLaw supplied = new SuppliedLaw(
                    "The law \"" + name + "\", in the material \"" + material.group() + "\",",
                    (z, strength) -> law.killing(z, new MaterialProperties(material, strength, radius, g0, energy)),
                    inSeries,
                    hasEnergy ? energy : OptionalDouble.empty());
            laws.put(material.group(), supplied);
            digest += digest(material.group(), supplied, material.strength());
            if (spec.scatter() != null) {
                digest += digest(material.group(), supplied, 1.1 * material.strength());
            }
        }
        return named.withText("model.custom_law", name + (inSeries ? ", in series #" : " #") + Long.toHexString(digest))
                .withLaws(laws);
    }

    /** In single precision, which hides round-off. It is stored, so it must never change. */
    private static long digest(String group, SuppliedLaw law, double strength) {
        CRC32 sum = new CRC32();
        sum.update(group.getBytes(StandardCharsets.UTF_8));
        for (double killing : law.samples(strength)) {
            sum.update(ByteBuffer.allocate(Float.BYTES).putFloat(0, (float) killing));
        }
        return sum.getValue();
    }

    private static OptionalDouble value(CaseFile caseFile, Material material, String word) {
        return caseFile.value("material." + TomlText.key(material.group()) + "." + word) instanceof Double value
                ? OptionalDouble.of(value)
                : OptionalDouble.empty();
    }
}
