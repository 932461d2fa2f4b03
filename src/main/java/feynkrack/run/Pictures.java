package feynkrack.run;

import feynkrack.results.Curve;
import feynkrack.results.ResultFolder;
import feynkrack.results.Series;
import feynkrack.results.Summary;
import java.io.IOException;
import java.util.List;

/** The cracks, ParaView states and report of a results folder. */
final class Pictures {
    private final Series cracks;

    Pictures(Job job, ResultFolder folder, List<String> warnings) {
        cracks = Series.cracks(folder);
    }

    void resume(int lastStep) throws IOException {
        cracks.resume(lastStep);
    }

    double add(Solved solved, Curve curve) throws IOException {
        return Double.NaN;
    }

    void flush() throws IOException {
        cracks.flush();
    }

    void finish(Solved last, Curve curve, Summary summary, String caseText) {}
}
