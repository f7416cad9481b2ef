package org.moeworkbench.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.moeworkbench.engine.elements.AssessedModel;
import org.moeworkbench.engine.elements.AssessedView;
import org.moeworkbench.math.InputException;
import org.moeworkbench.math.Tasks;
import org.moeworkbench.model.Assessment;
import org.moeworkbench.model.Member;
import org.moeworkbench.model.MoeFactory;
import org.moeworkbench.model.User;
import org.moeworkbench.model.UserGroup;
import org.moeworkbench.model.meta.ModelQueries;

/** Ranks the systems at each order of combining the users, from any of them to all. */
final class OrderSeries {
  private OrderSeries() {}

  /**
   * A user's view has no order, so for that all users are combined with equal weights. With one
   * user there is nothing.
   */
  static List<Sensitivity.Order> of(WhatIfStudy study, QuestionFocus focus) {
    if (focus.view().isGroup()) {
      return ofGroup(study, focus);
    }
    if (study.model().getUsers().size() < 2) {
      return List.of();
    }
    WhatIfStudy grouped = study.changed("all users together", OrderSeries::addEveryone);
    return ofGroup(
        grouped,
        focus.inView(grouped.present().model().views().get(study.present().views().size())));
  }

  private static void addEveryone(Assessment model) {
    UserGroup everyone = MoeFactory.eINSTANCE.createUserGroup();
    everyone.setId(ModelQueries.freshId("everyone", ModelQueries.ids(model)));
    for (User user : model.getUsers()) {
      Member member = MoeFactory.eINSTANCE.createMember();
      member.setUser(user);
      everyone.getMembers().add(member);
    }
    model.getGroups().add(everyone);
  }

  private static List<Sensitivity.Order> ofGroup(WhatIfStudy study, QuestionFocus focus) {
    int users = focus.view().members().size();
    VariantContest contest = new VariantContest(study.present(), focus);
    List<Sensitivity.Order> orders = new ArrayList<>();
    Tasks.inOrder(
        users > 1 ? users : 0,
        study.threads(),
        i -> at(study, contest, focus.view(), i + 1),
        orders::add);
    return orders;
  }

  private static Sensitivity.Order at(
      WhatIfStudy study, VariantContest contest, AssessedView group, int order) {
    AssessedModel model = study.present().model();
    List<AssessedView> views = new ArrayList<>(model.views());
    views.set(
        group.index(), new AssessedView(group.index(), group.name(), true, group.members(), order));
    try {
      VariantContest.Ranking ranking =
          contest.ranking(
              study.reevaluation().of(model.with(views, model.nodes(), model.scenarios())));
      study.count(1);
      return new Sensitivity.Order(
          order, Arrays.stream(ranking.moes()).boxed().toList(), ranking.winners());
    } catch (InputException e) {
      throw e.at("with order " + order);
    }
  }
}
