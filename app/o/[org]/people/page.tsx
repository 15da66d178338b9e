import { Link } from "@/components/link";
import { Listing } from "@/components/listing";
import { Screen } from "@/components/screen";
import { Status } from "@/components/status";
import { formatAmount } from "@/lib/base/amounts";
import { people } from "@/lib/features/people";
import { page } from "@/lib/guards";

export default page(people.list, async ({ query, load, linkTo }) => (
  <Screen title="People" lead="The staff records that you may see. Your own is always among them.">
    <Listing
      name="people"
      list={await load(people.list)}
      query={query}
      empty="There is nobody here."
      columns={[
        {
          label: "Name",
          cell: ({ id, name, active }) => (
            <>
              <Link className="link" href={linkTo(`people/${id}`)}>
                {name}
              </Link>{" "}
              {!active && <Status is="suspended" />}
            </>
          ),
        },
        { label: "Job title", cell: ({ jobTitle }) => jobTitle },
        { label: "Phone", numeric: true, cell: ({ phone }) => phone },
        {
          label: "Salary",
          numeric: true,
          cell: ({ salaryCents }) =>
            salaryCents === undefined ? (
              <span className="text-muted">private</span>
            ) : (
              salaryCents !== null && formatAmount(salaryCents)
            ),
        },
      ]}
    />
  </Screen>
));
