package org.abmediation.knime.dialog;

import org.abmediation.option.Option;
import org.abmediation.option.Options;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;

/** What PoC-AB and JS-AB share. */
public abstract class AdaptiveParameters extends LinearParameters {
    @Layout(Sections.Test.class)
    @Persist(configKey = "correction")
    @Widget(title = "Correction for multiple tests", description = Help.CORRECTION)
    @ChoicesProvider(OptionChoices.Corrections.class)
    String correction = Option.word(Options.ADJUSTMENT.defaultValue());

    @Layout(Sections.Bootstrap.class)
    @Persist(configKey = "lambda")
    @Widget(
            title = "Lambda",
            description =
                    Help.LAMBDA
                            + " To use the Double-Bootstrap Tuner's value, set this by its flow variable <tt>recommended_lambda</tt>.")
    double lambda = Options.LAMBDA.defaultValue();

    @Layout(Sections.Bootstrap.class)
    @Persist(configKey = "replicates")
    @Widget(title = "Bootstrap draws", description = Help.DRAWS)
    int draws = Options.DRAWS.defaultValue();

    @Layout(Sections.Bootstrap.class)
    @Persist(configKey = "sequential")
    @Widget(
            title = "Sequential draws",
            description =
                    "Stop early on mediators with a large p-value, and go on up to the maximum on promising ones. With thousands of mediators this is much faster, and gives p-values small enough to pass the correction.")
    @ValueReference(Sequential.class)
    boolean sequential = Options.SEQUENTIAL.defaultValue();

    @Layout(Sections.Bootstrap.class)
    @Persist(configKey = "max-replicates")
    @Widget(
            title = "Maximum draws",
            description =
                    "Where sequential draws end at the latest. We suggest 2 × mediators / level, counting the mediators of all chunks: 4,000,000 for 100,000 mediators at 0.05.")
    @Effect(predicate = Sequential.class, type = Effect.EffectType.SHOW)
    int maxDraws = Options.MAX_DRAWS.defaultValue();

    @Layout(Sections.Bootstrap.class)
    @Persist(configKey = "projected")
    @Widget(title = "Projected bootstrap", description = Help.PROJECTED)
    boolean projected = Options.PROJECTED.defaultValue();

    @Layout(Sections.Bootstrap.class)
    @Persist(configKey = "seed")
    @Widget(title = "Random seed", description = Help.SEED)
    long seed = Options.SEED.defaultValue();

    static final class Sequential implements ParameterReference<Boolean>, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer initializer) {
            return initializer.getBoolean(Sequential.class).isTrue();
        }
    }
}
