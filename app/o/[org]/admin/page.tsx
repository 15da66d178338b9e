import { whyHidden } from "@/components/controls";
import { Link } from "@/components/link";
import { Screen } from "@/components/screen";
import { administrationMenu } from "@/components/shell/sections";
import { Can } from "@/lib/authz-next";
import { me } from "@/lib/features/me";
import { page } from "@/lib/guards";

export default page(me.administration, ({ caller, linkTo }) => (
  <Screen title="Administration">
    <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
      {administrationMenu(caller).map(({ path, label, icon: Icon, decision }) => (
        <Can key={path} decision={decision} fallback={whyHidden(label)}>
          <Link href={linkTo(path)} className="card flex items-center gap-3 font-medium hover:border-accent">
            <Icon aria-hidden className="size-5 text-accent" /> {label}
          </Link>
        </Can>
      ))}
    </div>
  </Screen>
));
